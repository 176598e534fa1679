Elements:
  unknown-element:
    about: The name is misspelt, or the element belongs somewhere else.
    wrong: "name: Mill Lane Library\nphone: +44 20 7946 0000"
    right: "name: Mill Lane Library\nlocation:\n  phone: +44 20 7946 0000"
  missing-element:
    about: Every record must have a name, and some elements have required parts.
    wrong: "type: library"
    right: "name: Mill Lane Library\ntype: library"
  conflicting-elements:
    about: These two elements cannot be used together.
    wrong: "name: {value: Mill Lane Library, part: [Mill Lane, Library]}"
    right: "name: Mill Lane Library"
  wrong-form:
    about: The element has a plain value where it needs named parts, or a list where only one value is allowed.
    wrong: "name: Mill Lane Library\nlocation: 1 Mill Lane"
    right: "name: Mill Lane Library\nlocation: {address: 1 Mill Lane}"
  misspelt-term:
    about: Any term is allowed, but this one differs from a known term by one letter, so it may be a typo.
    wrong: "name: Mill Lane Library\ntype: public libary"
    right: "name: Mill Lane Library\ntype: public library"
  term-not-allowed:
    about: A few elements allow only the listed terms. A registry can restrict other elements in the same way.
    file: records/services/lending.yaml
    wrong: "name: Lending\naccess_policy: {effect: allow}"
    right: "name: Lending\naccess_policy: {effect: permit}"
  required-by-profile:
    about: This registry requires more elements than a name.
    beside: {registry.yaml: "profile:\n  required: {party: [location]}"}
    wrong: "name: Mill Lane Library"
    right: "name: Mill Lane Library\nlocation: {address: 1 Mill Lane}"
  former-name-active:
    about: A former name must not be active, and its date range must have an end (ISO 2146 5.3).
    wrong: "name:\n  - Mill Lane Library\n  - {value: Mill Reading Room, role: former, date_range: 1888/}"
    right: "name:\n  - Mill Lane Library\n  - {value: Mill Reading Room, role: former, date_range: 1888/1954}"
  active-against-dates:
    about: "`is_active` and `date_range` disagree."
    wrong: "name: Mill Lane Library\ndate_range: 1888/1954\nis_active: true"
    right: "name: Mill Lane Library\ndate_range: 1888/1954"
  bad-metadata:
    about: "`xmldata` is one well-formed XML element with no DOCTYPE, and `bindata` is Base64."
    wrong: "name: Mill Lane Library\nmetadata: {format: MODS, xmldata: <mods>}"
    right: "name: Mill Lane Library\nmetadata: {format: MODS, xmldata: <mods/>}"

