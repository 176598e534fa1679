Hours and fees:
  bad-day:
    about: Write days as mon to sun, or 1 to 7. You can give one day, a range or a list.
    file: &lending records/services/lending.yaml
    wrong: "name: Lending\nservice_times:\n  hours: {day: Monday to Friday, open: \"09:00-17:00\"}"
    right: &hours "name: Lending\nservice_times:\n  hours: {day: mon-fri, open: \"09:00-17:00\"}"
  bad-hours:
    about: Times must use the 24-hour clock.
    file: *lending
    wrong: "name: Lending\nservice_times:\n  hours: {day: mon-fri, open: 9am-5pm}"
    right: *hours
  twelve-hour-clock:
    about: Hours may continue past midnight, but these hours probably end in the afternoon.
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

