# One table for `repertory quote` and for the calculator's JavaScript.
# Each service is a record's elements, and its `cases`. A case `ask`s with the command's options, and gives
# whichever it pins of: decision, total, the codes of the notices, the levels on offer, the open conditions,
# the attributes, the users of each offer, and words that the command `says`. Today is 21 December 2026.

supply:
  function: [copy, loan]
  product: [{key: photocopy, function: copy}, {key: scan, type: digital copy}]
  access_policy:
    - {effect: permit, function: [copy, loan], user_category: library, service_description: [normal, express]}
    - {effect: deny, function: loan, target_collection: logbooks}
    - {effect: permit, function: copy, user_category: researcher, condition: For private study., service_description: normal}
  service_description:
    - key: normal
      service_level: normal
      obligation:
        - {charge_type: service charge, charge: {currency: AUD, amount: 5.00, tax_included: true, tax: 0.45}}
        - charge_type: product charge
          product: photocopy
          charge:
            currency: AUD
            amount: 0
            increment:
              - {measurement_type: page, quantity: 10, maximum_quantity: 30, amount: 3.50}
              - {measurement_type: page, quantity: 10, minimum_quantity: 31, amount: 2.50}
        - {charge_type: method charge, delivery_method: mail, charge: {currency: AUD, amount: 2}}
        - {charge_type: method charge, delivery_method: fax, is_supported: false}
        - {charge_type: function charge, function: loan, charge: {currency: {value: IFLA voucher, authority: IFLA}, amount: 1}}
        - {charge_type: loss charge, charge: {currency: AUD, amount: 90}}
    - key: express
      service_level: express
      obligation:
        charge_type: service level charge
        charge:
          {currency: AUD, amount: 40.00, tax_included: false, tax: 4.00,
           increment: {measurement_type: page, quantity: 1, amount: 0.20, tax: 0.02}}
  cases:
    - ask: --function copy --user-category library --service-level normal --product photocopy --delivery-method mail --quantity page=45
      decision: permit
      total: {AUD: "22.50"}
      notices: []
    - ask: --function COPY --user-category Library --service-level express --quantity Pages=45
      total: {AUD: "53.90"}
    - ask: --function loan --user-category library --service-level normal --delivery-method mail --product scan
      total: {AUD: "7.00", IFLA voucher: "1"}
    - {ask: --function loan --user-category library --delivery-method mail, notices: []}
    - {ask: --function copy --user-category library, total: {AUD: "5.00"}, levels: [normal, express], notices: [unstated, unstated]}
    - {ask: --function copy --user-category library --product photocopy --delivery-method mail, notices: [no-quantity]}
    - {ask: --function copy --user-category library --product scan --delivery-method courier, decision: permit, notices: [unlisted]}
    - {ask: --function copy --user-category library --service-level normal --delivery-method fax, decision: deny, total: {}, notices: [unsupported]}
    - {ask: --function copy --user-category library --delivery-method fax, decision: permit, levels: [express]}
    - {ask: --function loan --user-category library --target-collection logbooks, decision: deny, total: {}, levels: [], says: Policy 2 refuses requests with the function loan and the collection Logbooks.}
    - {ask: --function loan --user-category library --target-collection charts, decision: deny}
    - {ask: "--function loan --user-category library --target-collection '[au-x]LOGS'", decision: deny}
    - {ask: --function loan --user-category library --target-collection novels, decision: permit}
    - {ask: --function copy --user-category student, decision: not applicable, total: {}}
    - {ask: --function copy, decision: not applicable}
    - {ask: --function copy --user-category researcher, decision: indeterminate, total: {}, levels: [normal], conditions: [For private study.]}
    - {ask: --function copy --user-category researcher --condition 3=yes, decision: permit, total: {AUD: "5.00"}, conditions: []}
    - {ask: --function copy --user-category researcher --condition 3=no, decision: not applicable}
    - {ask: --function copy --user-category researcher --service-level express, decision: not applicable}

# The example of ISO 2146 11.3.8.
two-rates:
  access_policy: {effect: permit}
  service_description:
    obligation:
      charge_type: service charge
      charge:
        currency: USD
        amount: 0
        increment:
          - {measurement_type: page, quantity: 10, minimum_quantity: 31, amount: 2.50}
          - {measurement_type: page, quantity: 10, maximum_quantity: 30, amount: 3.50}
  cases:
    - {ask: --quantity page=45, total: {USD: "15.50"}}
    - {ask: --quantity page=30, total: {USD: "10.50"}}
    - {ask: --quantity page=31, total: {USD: "13.00"}}
    - {ask: --quantity page=0, total: {USD: "0.00"}, notices: []}
    - {ask: --quantity page=1, total: {USD: "3.50"}}
    - {ask: --quantity page=30.5, total: {USD: "13.00"}}
    - {ask: --quantity page=100000000000000000000000000000, total: {USD: "25000000000000000000000000003.00"}}

volume-discount:
  service_description:
    obligation:
      charge_type: product charge
      charge:
        currency: PLN
        amount: 20
        increment:
          - {measurement_type: image, quantity: 1, maximum_quantity: 19, amount: 12}
          - {measurement_type: image, quantity: 1, minimum_quantity: 20, maximum_quantity: 99, amount: 8, replace_previous_level: true}
  cases:
    - {ask: --quantity image=19, decision: not applicable, total: {PLN: "248.00"}}
    - {ask: --quantity image=20, total: {PLN: "180.00"}}
    - {ask: --quantity image=100, total: {PLN: "812.00"}, notices: [beyond-rates]}

exact-sums:
  access_policy: {effect: permit}
  service_description:
    obligation:
      - {charge_type: service charge, charge: {currency: EUR, amount: 0.10, tax_included: false}}
      - charge_type: service charge
        charge:
          currency: {value: EUR, authority: ISO 4217}
          amount: 0.20
          increment:
            - {measurement_type: megabyte, quantity: 0.1, amount: 0.005}
            - {measurement_type: hour, quantity: 0.25, amount: 300, currency: JPY}
            - {measurement_type: box, quantity: 10, amount: -1}
      - {charge_type: service charge, charge: {currency: {value: voucher, authority: IFLA}, amount: 0.5}}
      - {charge_type: service charge, charge: {currency: {value: voucher, authority: Coast}, amount: 2}}
  cases:
    - ask: --quantity megabyte=0.3 --quantity hour=1.1 --quantity box=0
      total: {EUR: "0.315", JPY: "1500", voucher (IFLA): "0.5", voucher (Coast): "2"}
      notices: [tax-extra]
    - ask: --quantity megabyte=0 --quantity hour=0 --quantity box=7
      total: {EUR: "-0.70", voucher (IFLA): "0.5", voucher (Coast): "2"}

methods:
  access_policy: {effect: permit}
  service_description:
    obligation:
      - {charge_type: method charge, charge: {currency: GBP, amount: 0.01}}
      - {charge_type: method charge, request_method: {type: ILL system, utility: ISO ILL}, charge: {currency: GBP, amount: 1}}
      - {charge_type: method charge, request_method: {type: ILL system, utility: Docline}, charge: {currency: GBP, amount: 2}}
      - {charge_type: method charge, delivery_method: email, charge: {currency: GBP, amount: 10}}
      - {charge_type: method charge, billing_method: email, charge: {currency: GBP, amount: 100}}
      - {charge_type: method charge, payment_method: cheque, charge: {currency: GBP, amount: 1000}}
  cases:
    - {ask: --request-method ill-system, total: {GBP: "0.01"}, notices: [unstated, unstated, unstated, unstated]}
    - {ask: --request-method docline, total: {GBP: "2.01"}}
    - {ask: --delivery-method email, total: {GBP: "10.01"}}
    - ask: --request-method "ILL system (Docline)" --delivery-method email --billing-method email --payment-method cheque
      total: {GBP: "1112.01"}
      notices: []

levels:
  access_policy:
    - {effect: permit, service_description: [handling, normal, rush]}
    - {effect: deny, user_category: public, service_description: rush}
  service_description:
    - {key: handling, obligation: {charge_type: service charge, charge: {currency: NOK, amount: 5}}}
    - {key: normal, service_level: normal}
    - {key: rush, service_level: rush, obligation: {charge_type: service level charge, charge: {currency: NOK, amount: 70}}}
  cases:
    - {ask: --service-level rush, total: {NOK: "75.00"}}
    - {ask: --service-level normal --user-category public, decision: permit, total: {NOK: "5.00"}}
    - {ask: --service-level rush --user-category public, decision: deny}
    - {ask: --user-category public, decision: permit, levels: [normal, null]}

targets:
  access_policy:
    - {effect: permit, function: visit, location: {address: {country: AU}}}
    - {effect: permit, function: loan, location: [{address: {city: Perth, country: AU}}, {address: {region: Tasmania, country: AU}}]}
    - {effect: permit, function: search, location: [{type: on campus}, {notes: In the building}]}
    - {effect: permit, function: copy, target_resource: "https://example.org/maps/", resource_type: maps}
    - {effect: permit, function: reserve, target_party: [{authority: ISIL, value: AU-X}, {authority: ISIL, value: NZ-Y}]}
    - {effect: permit, function: digitize, target_activity: scanning}
  cases:
    - {ask: --function visit --location AU-TAS, decision: permit}
    - {ask: --function visit --location Australia, decision: permit}
    - {ask: --function visit --location Perth, decision: permit}
    - {ask: --function visit --location NZ, decision: not applicable}
    - {ask: --function loan --location AU, decision: not applicable}
    - {ask: --function loan --location au-tas, decision: permit}
    - {ask: --function loan --location Tasmania, decision: permit}
    - {ask: "--function loan --location 'Perth, AU'", decision: permit}
    - {ask: "--function loan --location 'Perth, GB'", decision: not applicable}
    - {ask: --function search --location "in the building", decision: permit}
    - {ask: --function search --location on-campus, decision: permit}
    - {ask: "--function copy --target-resource https://example.org/maps/7 --resource-type maps", decision: permit}
    - {ask: "--function copy --target-resource https://example.org/mapsake --resource-type maps", decision: not applicable}
    - {ask: "--function copy --target-resource https://example.org/maps/7", decision: not applicable}
    - {ask: --function reserve --target-party harbour, decision: permit}
    - {ask: --function reserve --target-party "ISIL NZ-Y", decision: permit}
    - {ask: --function digitize --target-activity scanning, decision: permit}

# Each user category brings in one policy, so a request that names several meets several.
deny-overrides: &combined
  policy_combining_algorithm: deny-overrides
  access_policy:
    - {effect: permit, user_category: maybe-permit, condition: On Sundays.}
    - {effect: permit, user_category: permit}
    - {effect: deny, user_category: deny}
    - {effect: deny, user_category: maybe-deny, condition: If it is fragile.}
  cases: &deny-overrides
    - {ask: --user-category nobody, decision: not applicable}
    - {ask: --user-category permit, decision: permit}
    - {ask: --user-category permit --user-category deny, decision: deny}
    - {ask: --user-category permit --user-category maybe-deny, decision: indeterminate, conditions: [If it is fragile.]}
    - {ask: --user-category permit --user-category maybe-deny --condition 4=no, decision: permit}
    - {ask: --user-category permit --user-category maybe-permit, decision: permit, conditions: []}
    - {ask: --user-category deny --user-category maybe-permit, decision: deny}
    - {ask: --user-category maybe-deny, decision: indeterminate}

ordered-deny-overrides:
  <<: *combined
  policy_combining_algorithm: ordered-deny-overrides
  cases: *deny-overrides

permit-overrides:
  <<: *combined
  policy_combining_algorithm: permit-overrides
  cases: &permit-overrides
    - {ask: --user-category nobody, decision: not applicable}
    - {ask: --user-category deny, decision: deny}
    - {ask: --user-category permit --user-category deny, decision: permit}
    - {ask: --user-category permit --user-category maybe-deny, decision: permit}
    - {ask: --user-category deny --user-category maybe-permit, decision: indeterminate, conditions: [On Sundays.]}
    - {ask: --user-category deny --user-category maybe-deny, decision: deny}

ordered-permit-overrides:
  <<: *combined
  policy_combining_algorithm: ordered-permit-overrides
  cases: *permit-overrides

first-applicable:
  <<: *combined
  policy_combining_algorithm: first-applicable
  cases:
    - {ask: --user-category nobody, decision: not applicable}
    - {ask: --user-category permit --user-category deny, decision: permit}
    - {ask: --user-category deny --user-category maybe-deny, decision: deny}
    - {ask: --user-category maybe-permit --user-category deny, decision: indeterminate}
    - {ask: --user-category maybe-permit --user-category deny --condition 1=no, decision: deny}

only-one-applicable:
  <<: *combined
  policy_combining_algorithm: only-one-applicable
  cases:
    - {ask: --user-category nobody, decision: not applicable}
    - {ask: --user-category deny, decision: deny}
    - {ask: --user-category permit --user-category deny, decision: indeterminate, conditions: []}
    - {ask: --user-category permit --user-category maybe-permit --condition 1=yes, decision: indeterminate}
    - {ask: --user-category maybe-permit, decision: indeterminate}

no-fines:
  function: loan
  access_policy: {effect: permit, function: loan}
  service_description:
    obligation:
      - {charge_type: service charge, charge: {currency: EUR, amount: 3}}
      - {charge_type: Renewal Charge, is_supported: false, description: No renewals.}
  cases:
    - {ask: --function loan, decision: permit, total: {EUR: '3.00'}}
    - {ask: --function renew, decision: deny}

rush-levy:
  access_policy: {effect: Permit, user_category: Library}
  service_description:
    - {key: base, obligation: {charge_type: Service Charge, charge: {currency: USD, amount: 12.00}}}
    - {key: rush, service_level: Rush, obligation: {charge_type: Service Level Charge, charge: {currency: USD, amount: 40}}}
  cases:
    - {ask: --user-category library --service-level rush, total: {USD: '52.00'}}
    - {ask: --user-category library, total: {USD: '12.00'}, levels: [rush, null]}
    - {ask: --user-category library --service-level normal, total: {USD: '12.00'}, notices: []}
    - {ask: --user-category library --service-level express, total: {USD: '12.00'}, notices: [unlisted-level]}

two-descriptions:
  function: [loan, copy]
  access_policy: {effect: permit}
  service_description:
    - {key: loans, obligation: {charge_type: function charge, function: loan, charge: {currency: EUR, amount: 8}}}
    - {key: copies, obligation: {charge_type: function charge, function: copy, charge: {currency: EUR, amount: 5}}}
  cases:
    - {ask: --function copy, total: {EUR: '5.00'}}

members:
  function: loan
  access_policy:
    - {effect: permit, user_category: library, service_description: standard}
    - {effect: permit, user_category: library, target_party: fen-consortium, service_description: members}
  service_description:
    - {key: standard, obligation: {charge_type: service charge, charge: {currency: EUR, amount: 15}}}
    - {key: members, obligation: {charge_type: service charge, charge: {currency: EUR, amount: 0}}}
  cases:
    - {ask: --user-category library --target-party fen-consortium, total: {EUR: '0.00'}, users: [[{user_category: [library]}], [{user_category: [library], target_party: [fen-consortium]}]]}
    - {ask: --user-category library, total: {EUR: '15.00'}}

members-only:
  access_policy: {effect: permit, target_party: fen-consortium}
  cases:
    - {ask: --target-party fen-library, decision: permit}
    - {ask: --target-party fen-branch, decision: permit}
    - {ask: --target-party harbour, decision: not applicable}
    - {ask: --target-party left-fen, decision: not applicable}
    - {ask: --target-party left-fen --on 2020-12-31, decision: permit}

expired:
  function: loan
  service_times: {key: offer, date_range: 2019-06/2019-08, description: Summer 2019 only.}
  access_policy:
    - {effect: permit, function: loan, service_times: offer, service_description: free}
    - {effect: permit, function: loan, service_description: paid}
  service_description:
    - {key: free, obligation: {charge_type: service charge, charge: {currency: EUR, amount: 0}}}
    - {key: paid, obligation: {charge_type: service charge, charge: {currency: EUR, amount: 9}}}
  cases:
    - {ask: --function loan, total: {EUR: '9.00'}, says: Its dates are 2019-06/2019-08}
    - {ask: --function loan --on 2019-07-01, total: {EUR: '0.00'}}
    - {ask: --function loan --on 2019-08-31, total: {EUR: '0.00'}}
    - {ask: --function loan --on 2019-09-01, total: {EUR: '9.00'}}

closed:
  is_active: false
  date_range: 1990/2015
  function: copy
  access_policy: {effect: permit}
  service_description: {obligation: {charge_type: service charge, charge: {currency: EUR, amount: 9}}}
  cases:
    - {ask: --function copy, decision: deny, total: {}, notices: [ended], says: The service ended in 2015.}
    - {ask: --function copy --on 2015-12-31, total: {EUR: '9.00'}}
    - {ask: --function copy --on 1989-12-31, notices: [not-started]}

suspended:
  access_policy: {effect: permit}
  service_times: {hours: {day: mon-fri, open: "09:00-17:00"}, suspension: {date_range: 2026-01/2028-12, notes: Flood repairs.}}
  relation: {type: is managed by, target: fen-library}
  cases:
    - {ask: '', decision: deny, says: Flood repairs. It resumes on 2029-01-01.}
    - {ask: --on 2029-01-01, decision: permit}
    - {ask: --on 2025-12-31, decision: permit}

copy-only:
  function: copy
  access_policy: {effect: permit, user_category: library}
  service_description: {obligation: {charge_type: function charge, function: copy, charge: {currency: EUR, amount: 9}}}
  cases:
    - {ask: --user-category library --function loan, decision: deny, says: 'It offers: copy.'}
    - {ask: --user-category library --function Copy, decision: permit}

max-pages:
  access_policy: {effect: permit}
  service_description:
    obligation: {charge_type: function charge, function: copy, attribute: {authority: Maximum Pages, value: "50"}, charge: {currency: EUR, amount: 0, increment: {measurement_type: page, quantity: 1, amount: 0.1}}}
  cases:
    - {ask: --function copy --quantity page=400, decision: deny, says: The maximum is 50}
    - {ask: --function copy --quantity pages=50, total: {EUR: '5.00'}, attributes: ['Maximum Pages: 50']}

renew:
  function: [loan, renew]
  access_policy: {effect: permit}
  service_description:
    obligation: {charge_type: Renewal Charge, function: renew, charge: {currency: EUR, amount: 2}}
  cases:
    - {ask: --function renew, total: {EUR: '2.00'}}
    - {ask: --function loan, decision: permit, total: {}}

tier-backwards:
  service_description:
    obligation:
      charge_type: product charge
      charge:
        currency: EUR
        amount: 0
        increment: {measurement_type: page, quantity: 1, minimum_quantity: 50, maximum_quantity: 10, amount: 1}
  cases:
    - {ask: --quantity page=5, notices: [doubtful-rates]}

tier-gap:
  service_description: {obligation: {charge_type: product charge, charge: {currency: EUR, amount: 0, increment: [{measurement_type: page, quantity: 1, maximum_quantity: 10, amount: 1},{measurement_type: page, quantity: 1, minimum_quantity: 21, amount: 1}]}}}
  cases:
    - {ask: --quantity page=5, notices: [doubtful-rates]}

tier-no-amount:
  service_description:
    obligation: {charge_type: Product Charge, charge: {currency: USD, amount: 2.00, increment: {measurement_type: Page, quantity: 1}}}
  cases:
    - {ask: --quantity page=5, notices: [doubtful-rates]}

tier-no-maximum:
  service_description:
    obligation:
      charge_type: Product Charge
      charge:
        currency: USD
        amount: 0
        increment:
          - {measurement_type: Page, quantity: 10, amount: 3.50}
          - {measurement_type: Page, quantity: 10, minimum_quantity: 31, amount: 2.50}
  cases:
    - {ask: --quantity page=5, notices: [doubtful-rates]}

tier-no-minimum:
  service_description:
    obligation:
      charge_type: Product Charge
      charge:
        currency: USD
        amount: 0
        increment:
          - {measurement_type: Page, quantity: 10, maximum_quantity: 30, amount: 3.50}
          - {measurement_type: Page, quantity: 10, amount: 2.50}
  cases:
    - {ask: --quantity page=5, notices: [doubtful-rates]}

lending-terms:
  function: loan
  access_policy: {effect: permit}
  service_description:
    obligation:
      - {charge_type: function charge, function: loan, attribute: [{authority: Loan Period, value: 28 days}, Minimum items 2]}
      - {charge_type: renewal charge, function: loan, charge: {currency: EUR, amount: 1}}
      - {charge_type: overdue charge, is_supported: false}
      - {charge_type: late fee, function: loan, is_supported: false}
      - {charge_type: insurance, function: loan, charge: {currency: EUR, amount: 7}}
  cases:
    - {ask: --function loan, decision: permit, total: {}, notices: [not-counted], attributes: ["Loan Period: 28 days", Minimum items 2]}
    - {ask: --function loan --quantity item=1, decision: deny, notices: [under-limit]}
    - {ask: --function renew, total: {EUR: "1.00"}}

no-renewals:
  access_policy: {effect: permit}
  service_description: {obligation: {charge_type: renewal charge, function: loan, is_supported: false}}
  cases:
    - {ask: --function loan, decision: permit}
    - {ask: --function renew, decision: deny, says: "Not offered: renew."}

alternatives:
  access_policy:
    - {effect: permit, service_description: [normal, rush]}
    - {effect: permit, user_category: student, service_description: reduced}
    - {effect: permit, user_category: staff, service_description: unpriced}
    - {effect: permit, user_category: library, service_description: voucher}
  service_description:
    - {key: postage, obligation: {charge_type: method charge, delivery_method: mail, charge: {currency: EUR, amount: 1}}}
    - {key: normal, service_level: normal, obligation: {charge_type: service charge, charge: {currency: EUR, amount: 10}}}
    - {key: rush, service_level: rush, obligation: {charge_type: service charge, charge: {currency: EUR, amount: 30}}}
    - {key: reduced, obligation: {charge_type: service charge, charge: {currency: EUR, amount: 9}}}
    - {key: unpriced, notes: Ask at the desk.}
    - {key: voucher, obligation: {charge_type: service charge, charge: {currency: {value: voucher, authority: IFLA}, amount: 1}}}
  cases:
    - {ask: --user-category student --delivery-method mail, total: {EUR: "10.00"}}
    - {ask: --user-category student --service-level normal, total: {EUR: "9.00"}}
    - {ask: --user-category student --service-level rush --delivery-method mail, total: {EUR: "31.00"}}
    - {ask: --user-category staff, total: {EUR: "10.00"}}
    - {ask: --user-category library, total: {EUR: "10.00"}}

rush-for-some:
  access_policy: [{effect: permit}, {effect: deny, user_category: public, service_description: rush}]
  service_description:
    - {key: base, obligation: {charge_type: service charge, charge: {currency: EUR, amount: 2}}}
    - {key: rush, service_level: rush, obligation: {charge_type: service level charge, charge: {currency: EUR, amount: 5}}}
  cases:
    - {ask: --user-category staff --service-level rush, total: {EUR: "7.00"}}
    - {ask: --user-category public --service-level rush, says: Policy 2 refuses requests with the user category public and the service level rush.}

every-year:
  service_times:
    - key: desk
      hours: {day: mon-fri, open: "09:00-17:00"}
      suspension: [--12-24/--01-01, 2028-01-02/2028-01-09, --02-29, "2027-05-05T10:00Z/2027-05-05T12:00Z"]
    - {key: night, hours: {day: mon-sun, open: "00:00-24:00"}, suspension: 2030/}
    - {key: summer, date_range: --07/--08}
  access_policy:
    - {effect: permit, user_category: public, service_times: desk}
    - {effect: permit, user_category: staff, service_times: night}
    - {effect: permit, user_category: student, service_times: summer}
  cases:
    - {ask: --user-category public --on 2026-12-31, decision: deny, says: It resumes on 2027-01-02.}
    - {ask: --user-category public --on 2027-12-24, says: It resumes on 2028-01-10.}
    - {ask: --user-category public --on 2028-02-29, says: It resumes on 2028-03-01.}
    - {ask: --user-category public --on 2027-02-28, decision: permit}
    - {ask: --user-category public --on 2027-05-05, decision: permit}
    - {ask: --user-category public --on 2030-06-01, decision: permit}
    - {ask: --user-category public --on 9999-12-31, says: No day is given}
    - {ask: --user-category staff --on 2026-12-31, decision: permit}
    - {ask: --user-category staff --on 2030-06-01, decision: deny, says: No day is given}
    - {ask: --user-category student --on 2031-08-31, decision: permit}
    - {ask: --user-category student --on 2031-09-01, decision: not applicable, says: Jul to Aug every year}

no-policy:
  service_times: {suspension: 2026-12}
  cases:
    - {ask: "", decision: deny, notices: [suspended]}
    - {ask: --on 2027-01-01, decision: not applicable}

owner-closes:
  relation: {type: is managed by, target: closing}
  access_policy: {effect: permit}
  cases:
    - {ask: --on 2030-12-31, decision: permit}
    - {ask: --on 2031-01-01, decision: deny, says: "Closing Library, has closed."}
    - {ask: --on 1999-01-01, notices: [owner-planned]}

inactive:
  is_active: false
  cases:
    - {ask: "", decision: deny, says: The service has ended.}

suspended-in-a-season:
  access_policy: {effect: permit, service_times: usual}
  service_times:
    - {key: usual, hours: {day: mon-fri, open: "09:00-17:00"}}
    - {date_range: --12, hours: {day: mon-fri, open: "10:00-13:00"}, suspension: --12-24/--12-26}
  cases:
    - {ask: --on 2026-12-23, decision: permit}
    - {ask: --on 2026-12-24, says: It resumes on 2026-12-27.}

host-is-suspended:
  relation: {type: is managed by, target: rebuilt}
  service_times: {hours: {day: mon-fri, open: "09:00-17:00"}}
  access_policy: {effect: permit}
  cases:
    - {ask: --on 2026-12-31, decision: permit}
    - {ask: --on 2027-06-01, decision: deny, says: Rebuilding. It resumes on 2028-01-01.}

renewal:
  function: [loan, renewal]
  access_policy: {effect: permit, function: [lending, Renewals]}
  service_description: {obligation: {charge_type: renewal charge, charge: {currency: EUR, amount: 2}}}
  cases:
    - {ask: --function renewal, total: {EUR: "2.00"}}
    - {ask: --function renew, total: {EUR: "2.00"}}
    - {ask: --function loan, decision: permit, total: {}}
    - {ask: --function copy, says: "It offers: loan, renewal."}

typed-limits:
  access_policy: {effect: permit}
  service_description:
    obligation:
      - {charge_type: function charge, function: a, attribute: {authority: Maximum Pages, value: "1,000"}}
      - {charge_type: function charge, function: b, attribute: {authority: Maximum Pages, value: "1.000"}}
      - {charge_type: function charge, function: c, attribute: {authority: Maximum Pages, value: "1 000"}}
      - {charge_type: function charge, function: d, attribute: {authority: Maximum Pages, value: 50pp}}
      - {charge_type: function charge, function: e, attribute: {authority: MaximumPages, value: "５０"}}
      - {charge_type: function charge, function: f, attribute: {value: Maximum Pages, other_value: "50"}}
      - {charge_type: function charge, function: g, attribute: {authority: Maximum Pages, value: 10 % of the book}}
  cases:
    - {ask: --function a --quantity page=1000, decision: permit}
    - {ask: --function a --quantity page=1001, says: The maximum is 1000 (page).}
    - {ask: --function b --quantity page=1001, says: The maximum is 1000 (page).}
    - {ask: --function c --quantity page=1001, says: The maximum is 1000 (page).}
    - {ask: --function d --quantity page=51, notices: [over-limit]}
    - {ask: --function e --quantity page=51, notices: [over-limit]}
    - {ask: --function f --quantity page=51, notices: [over-limit]}
    - {ask: --function f, attributes: ["Maximum Pages: 50"]}
    - {ask: --function g --quantity page=51, decision: permit}

two-utilities:
  access_policy: {effect: permit}
  service_description:
    obligation:
      - {charge_type: method charge, billing_method: {type: Utility Billing System, utility: North}, charge: {currency: EUR, amount: 4}}
      - {charge_type: method charge, billing_method: {type: Utility Billing System, utility: South}, charge: {currency: EUR, amount: 7}}
      - {charge_type: method charge, billing_method: {type: invoice, utility: North}, charge: {currency: EUR, amount: 9}}
  cases:
    - {ask: --billing-method "Utility Billing System", total: {}, notices: [unstated]}
    - {ask: --billing-method north, total: {}, notices: [unstated]}
    - {ask: --billing-method south, total: {EUR: "7.00"}, notices: []}
    - {ask: --billing-method invoice, total: {EUR: "9.00"}, notices: []}

only-levels:
  access_policy: [{effect: permit, user_category: library}, {effect: permit, user_category: staff, service_description: n}]
  service_description:
    - {key: n, service_level: normal, obligation: {charge_type: service charge, charge: {currency: EUR, amount: 12}}}
    - {service_level: rush, obligation: {charge_type: service charge, charge: {currency: EUR, amount: 40}}}
  cases:
    - {ask: --user-category library --service-level express, total: {}, notices: [unoffered-level], says: "The levels are: rush."}
    - {ask: --user-category public --service-level express, decision: not applicable, notices: [unoffered-level]}
    - {ask: --user-category public --service-level rush, decision: not applicable, notices: []}

flat-or-by-page:
  access_policy: [{effect: permit, service_description: flat}, {effect: permit, service_description: by-page}]
  service_description:
    - {key: flat, obligation: {charge_type: service charge, charge: {currency: EUR, amount: 15}}}
    - key: by-page
      obligation:
        charge_type: service charge
        charge: {currency: EUR, amount: 0, increment: {measurement_type: page, quantity: 1, amount: 1}}
  cases:
    - {ask: "", notices: [no-quantity]}
    - {ask: --quantity page=20, total: {EUR: "15.00"}, notices: []}
