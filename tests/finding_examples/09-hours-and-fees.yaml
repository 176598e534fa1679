Hours and fees:
  bad-day:
    about: Write days as mon to sun, 1 to 7, or holiday. You can give one day, a range or a list.
    file: &lending records/services/lending.yaml
    wrong: "name: Lending\nservice_times:\n  hours: {day: Monday to Friday, open: \"09:00-17:00\"}"
    right: &hours "name: Lending\nservice_times:\n  hours: {day: mon-fri, open: \"09:00-17:00\"}"
  bad-hours:
    about: Times must use the 24-hour clock.
    file: *lending
    wrong: "name: Lending\nservice_times:\n  hours: {day: mon-fri, open: 9am-5pm}"
    right: *hours
  twelve-hour-clock:
    about: Hours may continue past midnight, but these hours are probably in the afternoon.
    file: *lending
    wrong: "name: Lending\nservice_times:\n  hours: {day: mon-fri, open: \"9:00-5:00\"}"
    right: *hours
  unknown-time-zone:
    about: Write a time zone as its IANA name.
    file: *lending
    wrong: "name: Lending\nservice_times: {time_zone: London}"
    right: "name: Lending\nservice_times: {time_zone: Europe/London}"
  bad-currency:
    about: Write a currency as its ISO 4217 code. For any other unit, give its authority.
    file: *lending
    wrong: "name: Lending\nservice_description:\n  obligation:\n    charge_type: service charge\n    charge: {currency: £, amount: 2.50}"
    right: &fee "name: Lending\nservice_description:\n  obligation:\n    charge_type: service charge\n    charge: {currency: GBP, amount: 2.50}"
  unknown-currency:
    about: The code has the right form, but Repertory does not know it. It may be a new code.
    file: *lending
    wrong: "name: Lending\nservice_description:\n  obligation:\n    charge_type: service charge\n    charge: {currency: GPB, amount: 2.50}"
    right: *fee
  missing-reference:
    about: A policy or a charge may refer only to a timetable, a description or a product of the same service.
    file: *lending
    wrong: "name: Lending\nservice_times: {key: term}\naccess_policy: {effect: permit, service_times: summer}"
    right: "name: Lending\nservice_times: {key: term}\naccess_policy: {effect: permit, service_times: term}"

  missing-time-zone:
    about: Hours without a time zone use that of the registry or of the country. Here neither is certain.
    file: *lending
    wrong: "name: Lending\nlocation: {address: {country: PT}}\nservice_times:\n  hours: {day: mon-fri, open: \"09:00-17:00\"}"
    right: "name: Lending\nlocation: {address: {country: PT}}\nservice_times:\n  time_zone: Europe/Lisbon\n  hours: {day: mon-fri, open: \"09:00-17:00\"}"
  unknown-holidays:
    about: The dates of public holidays depend on the country. Until they are known, the page cannot say that it is open.
    file: *lending
    wrong: "name: Lending\nservice_times:\n  hours: {day: holiday, open: closed}"
    right: "name: Lending\nlocation: {address: {country: DK}}\nservice_times:\n  hours: {day: holiday, open: closed}"
  holidays-need-region:
    about: In this country, some public holidays differ by region. The page would say "Open now" on those days.
    file: *lending
    wrong: "name: Lending\nlocation: {address: {country: GB}}\nservice_times:\n  hours: {day: holiday, open: closed}"
    right: "name: Lending\nlocation: {address: {region: GB-ENG, country: GB}}\nservice_times:\n  hours: {day: holiday, open: closed}"
  unlisted-function:
    about: If a service lists its functions, a request for any other function is denied.
    file: *lending
    wrong: "name: Lending\nfunction: loan\naccess_policy: {effect: permit, function: [loan, copy]}"
    right: "name: Lending\nfunction: [loan, copy]\naccess_policy: {effect: permit, function: [loan, copy]}"
  tiers-overlap:
    about: Two increments cover the same quantities, so both rates are charged.
    file: records/services/copies.yaml
    wrong: "name: Copies\nservice_description:\n  obligation:\n    charge_type: product charge\n    charge:\n      currency: EUR\n      amount: 0\n      increment:\n        - {measurement_type: page, quantity: 1, maximum_quantity: 30, amount: 0.30}\n        - {measurement_type: page, quantity: 1, amount: 0.20}"
    right: "name: Copies\nservice_description:\n  obligation:\n    charge_type: product charge\n    charge:\n      currency: EUR\n      amount: 0\n      increment:\n        - {measurement_type: page, quantity: 1, maximum_quantity: 30, amount: 0.30}\n        - {measurement_type: page, quantity: 1, minimum_quantity: 31, amount: 0.20}"
  tiers-leave-gap:
    about: No increment covers some quantities, so nothing is charged for them.
    file: records/services/copies.yaml
    wrong: "name: Copies\nservice_description:\n  obligation:\n    charge_type: product charge\n    charge:\n      currency: EUR\n      amount: 0\n      increment:\n        - {measurement_type: page, quantity: 1, maximum_quantity: 30, amount: 0.30}\n        - {measurement_type: page, quantity: 1, minimum_quantity: 41, amount: 0.20}"
    right: "name: Copies\nservice_description:\n  obligation:\n    charge_type: product charge\n    charge:\n      currency: EUR\n      amount: 0\n      increment:\n        - {measurement_type: page, quantity: 1, maximum_quantity: 30, amount: 0.30}\n        - {measurement_type: page, quantity: 1, minimum_quantity: 31, amount: 0.20}"
  tier-backwards:
    about: The minimum quantity of an increment must not be above its maximum.
    file: records/services/copies.yaml
    wrong: "name: Copies\nservice_description:\n  obligation:\n    charge_type: product charge\n    charge:\n      currency: EUR\n      amount: 0\n      increment:\n        - {measurement_type: page, quantity: 1, minimum_quantity: 50, maximum_quantity: 10, amount: 1}"
    right: "name: Copies\nservice_description:\n  obligation:\n    charge_type: product charge\n    charge:\n      currency: EUR\n      amount: 0\n      increment:\n        - {measurement_type: page, quantity: 1, minimum_quantity: 10, maximum_quantity: 50, amount: 1}"
  tier-without-amount:
    about: The amount of a charge is paid once. The rate for each unit belongs in the increment.
    file: records/services/copies.yaml
    wrong: "name: Copies\nservice_description:\n  obligation:\n    charge_type: product charge\n    charge:\n      currency: EUR\n      amount: 2.00\n      increment:\n        - {measurement_type: page, quantity: 1}"
    right: "name: Copies\nservice_description:\n  obligation:\n    charge_type: product charge\n    charge:\n      currency: EUR\n      amount: 0\n      increment:\n        - {measurement_type: page, quantity: 1, amount: 2.00}"
  swapped-dates:
    about: A range that recurs may cross the new year, but this one covers nearly the whole year.
    file: records/services/copies.yaml
    wrong: "name: Copies\nservice_times:\n  suspension: --12-26/--12-24"
    right: "name: Copies\nservice_times:\n  suspension: --12-24/--12-26"
  negative-amount:
    about: An amount below zero is subtracted from a quote.
    file: records/services/copies.yaml
    wrong: "name: Copies\nservice_description:\n  obligation:\n    charge_type: service charge\n    charge: {currency: EUR, amount: -5}"
    right: "name: Copies\nservice_description:\n  obligation:\n    charge_type: service charge\n    charge: {currency: EUR, amount: 5}"
  unclear-limit:
    about: A quote enforces a limit such as Maximum Pages only if its value is one number.
    file: records/services/copies.yaml
    wrong: "name: Copies\nservice_description:\n  obligation:\n    charge_type: service charge\n    attribute: {authority: Maximum Pages, value: fifty}"
    right: "name: Copies\nservice_description:\n  obligation:\n    charge_type: service charge\n    attribute: {authority: Maximum Pages, value: 50}"
