Dates, numbers and codes:
  bad-date:
    about: A date is a year, a year and month, or a year, month and day. A range has `/` in the middle.
    wrong: "name: Mill Lane Library\ndate_range: 1888-1954"
    right: "name: Mill Lane Library\ndate_range: 1888/1954"
  end-before-start:
    about: The earlier date must come first.
    wrong: "name: Mill Lane Library\ndate_range: 1954/1888"
    right: "name: Mill Lane Library\ndate_range: 1888/1954"
  bad-boolean:
    about: The value must be true, false, yes, no, 1 or 0.
    wrong: "name: Mill Lane Library\nis_active: closed"
    right: "name: Mill Lane Library\nis_active: false"
  bad-number:
    about: A number must contain only digits and, where allowed, a decimal point.
    file: records/collections/maps.yaml
    wrong: "name: Maps\ncollection_profile:\n  number_of_units: about 1,200"
    right: "name: Maps\ncollection_profile:\n  number_of_units: 1200"
  unknown-language:
    about: Write a language as its ISO 639 code.
    wrong: "name: Mill Lane Library\nlanguage: Welsh"
    right: "name: Mill Lane Library\nlanguage: wel"
  single-date:
    about: One date in `date_range` is both the start and the end. A library that opened in 1888 and is still open needs a slash after the year.
    wrong: "name: Mill Lane Library\ndate_range: 1888"
    right: "name: Mill Lane Library\ndate_range: 1888/"
  thousands-separator:
    about: A point in a number is always a decimal point. Write large numbers with no separators.
    file: records/services/copies.yaml
    wrong: "name: Copies\nservice_description:\n  obligation: {charge_type: service charge, charge: {currency: IDR, amount: 15.000}}"
    right: "name: Copies\nservice_description:\n  obligation: {charge_type: service charge, charge: {currency: IDR, amount: 15000}}"
  fixed-time-zone:
    about: The zones `EST`, `MST`, `GMT` and `Etc/GMT+1` have no summer time, and the sign in the last one is the opposite of the usual sign. The zone of a city follows that city's clocks.
    file: records/services/desk.yaml
    wrong: "name: Desk\nservice_times: {time_zone: MST, hours: {day: mon, open: \"09:00-17:00\"}}"
    right: "name: Desk\nservice_times: {time_zone: America/Denver, hours: {day: mon, open: \"09:00-17:00\"}}"
