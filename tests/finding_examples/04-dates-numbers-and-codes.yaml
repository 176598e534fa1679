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

