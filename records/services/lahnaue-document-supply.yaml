# An example: everything in this record is invented.
# A library that orders 45 photocopied pages, at the normal level, by mail, pays
# 4.00 (request) + 2.50 (mail) + 3 x 2.00 (pages 1 to 30) + 2 x 1.50 (pages 31 to 45) = EUR 15.50.
name:
  eng: Lahnaue document supply
  fre: Fourniture de documents de Lahnaue
  ger: Dokumentlieferdienst Lahnaue
type: interlending
function: [copy, loan]
description: Loans and copies for other libraries, and copies for researchers.
location: {email: fernleihe@lahnaue.example.org}
product:
  - {key: photocopy, type: photocopy, function: copy, description: Black and white., input_description: [monograph, journal], output_description: A4}
  - {key: scan, type: digital copy, function: copy, description: "Colour, at 400 dots an inch.", output_description: PDF}
service_times:
  key: office
  description: Requests that arrive after 15:00 are handled on the next working day.
  hours:
    - {day: mon-thu, open: ["08:30-12:30", "13:30-17:00"]}
    - {day: fri, open: "08:30-13:00"}
    - {day: sat-sun, open: closed}
access_policy:
  - {effect: permit, function: [copy, loan], user_category: library, service_times: office, service_description: [normal, express]}
  - {effect: permit, function: copy, user_category: researcher, condition: The copy is for private study or research., service_times: office, service_description: normal}
  - {effect: deny, function: loan, target_collection: herbals}
service_description:
  - key: normal
    service_level: normal
    notes: Sent within three working days.
    obligation:
      - {charge_type: service charge, description: For each request., charge: {currency: EUR, amount: 4.00, tax_included: true}}
      - charge_type: function charge
        function: loan
        attribute: {authority: loan period, value: 28 days}
        charge: {currency: {value: IFLA voucher, authority: IFLA}, amount: 1}
      - charge_type: product charge
        product: photocopy
        charge:
          currency: EUR
          amount: 0
          increment:
            - {measurement_type: page, quantity: 10, maximum_quantity: 30, amount: 2.00}
            - {measurement_type: page, quantity: 10, minimum_quantity: 31, amount: 1.50}
      - charge_type: product charge
        product: scan
        charge:
          currency: EUR
          amount: 1.00
          increment: {measurement_type: page, quantity: 1, amount: 0.15}
      - {charge_type: method charge, request_method: {type: ILL system, utility: ISO ILL}}
      - {charge_type: method charge, delivery_method: email}
      - {charge_type: method charge, delivery_method: mail, charge: {currency: EUR, amount: 2.50}}
      - {charge_type: method charge, delivery_method: fax, is_supported: false}
      - {charge_type: method charge, payment_method: deposit account}
      - {charge_type: loss charge, description: Added to the price of a new copy., charge: {currency: EUR, amount: 25.00}}
  - key: express
    service_level: express
    notes: Sent on the same day.
    obligation:
      charge_type: service charge
      description: The whole price, with copies and postage.
      charge:
        currency: EUR
        amount: 20.00
        tax_included: false
        tax: 3.80
        increment: {measurement_type: page, quantity: 5, amount: 1.00, tax: 0.19}
protocol_information:
  - {protocol: ISO 18626, version: "2021"}
  - {protocol: ISO 28560-2, supported_profile: interlibrary-loan-extended}
relation: {type: is managed by, target: lahnaue-university-library}
notes:
  note:
    eng: This record is an invented example.
    fre: Cette notice est un exemple fictif.
    ger: Dieser Eintrag ist ein erfundenes Beispiel.
