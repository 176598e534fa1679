Keys and identifiers:
  duplicate-key:
    about: Each record needs its own key. Folders and upper or lower case do not make keys different. Keys inside a record must also be unique.
    beside: {records/collections/mill-lane.yaml: "name: Mill Lane papers"}
    wrong: "name: Mill Lane Library"
    right: "key: mill-lane-library\nname: Mill Lane Library"
  duplicate-identifier:
    about: An identifier may be active in only one record at a time (ISO 2146 5.2).
    beside: {records/parties/central.yaml: &central "name: Central Library\nidentifier: ISIL GB-Cen"}
    wrong: "name: Mill Lane Library\nidentifier: ISIL GB-Cen"
    right: "name: Mill Lane Library\nidentifier: ISIL GB-Mill"
  two-defaults:
    about: Only one identifier may be the default.
    wrong: "name: Mill Lane Library\nidentifier:\n  - {value: L1, is_default: true}\n  - {value: L2, is_default: true}"
    right: "name: Mill Lane Library\nidentifier:\n  - {value: L1, is_default: true}\n  - L2"
  bad-isil:
    about: An ISIL (ISO 15511) is a prefix, a hyphen and a code, with 16 characters at most.
    wrong: "name: Mill Lane Library\nidentifier: ISIL UK-Mill"
    right: "name: Mill Lane Library\nidentifier: ISIL GB-Mill"
  unmarked-isil:
    about: Without the word ISIL, the code is not checked, and it is not used for the ISCIs of collections.
    wrong: "name: Mill Lane Library\nidentifier: GB-Mill\nlocation: {address: {country: GB}}"
    right: "name: Mill Lane Library\nidentifier: ISIL GB-Mill\nlocation: {address: {country: GB}}"
  bad-identifier:
    about: An ISNI, ORCID, ROR, DOI, Wikidata identifier or URI does not have that scheme's form.
    wrong: "name: Mill Lane Library\nidentifier: Wikidata 7075"
    right: "name: Mill Lane Library\nidentifier: Wikidata Q7075"
  wrong-check-digit:
    about: The last character of an ISNI or ORCID, and the last two of a ROR, are calculated from the other characters.
    wrong: "name: Mill Lane Library\nidentifier: ORCID 0000-0002-1825-0098"
    right: "name: Mill Lane Library\nidentifier: ORCID 0000-0002-1825-0097"
  password:
    about: ISO 2146 lets an identifier be a password, but this registry and its history are public.
    wrong: "name: Mill Lane Library\nidentifier: {value: open-sesame, role: password}"
    right: "name: Mill Lane Library"

