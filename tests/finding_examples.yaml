# Every code that `validate` reports, by topic. The tests run each example, and `python -m tests.finding_page`
# generates docs/contributor/findings.md and docs/contributor/findings/ from this file.
#
# `wrong` and `right` are the text of `file` (by default, a party's file), or a map from file to text, in which
# null deletes the file. `beside` is present in both. `before` is committed first, and compared with `--base`.
# `wrong_command` creates a file that cannot be shown as text.
Files:
  misplaced-file:
    about: A record's folder gives its class, so the file must be in parties, collections, activities or services.
    wrong: {records/mill-lane.yaml: "name: Mill Lane Library"}
    right: "name: Mill Lane Library"
  not-yaml:
    about: Only files that end with `.yaml` or `.yml` are read. Windows may add `.txt` to a file name and then hide it. A file that is clearly not a record gets only a warning.
    wrong: {records/parties/mill-lane.yaml.txt: "name: Mill Lane Library"}
    right: "name: Mill Lane Library"
  empty-file:
    about: The file is empty, or contains only comments.
    wrong: "# name: Mill Lane Library"
    right: "name: Mill Lane Library"
  not-a-record:
    about: A file must contain one record, and its lines must begin with element names.
    wrong: "- name: Mill Lane Library"
    right: "name: Mill Lane Library"
  two-documents:
    about: In YAML, a line of three hyphens begins another document.
    wrong: "name: Mill Lane Library\n---\ntype: library"
    right: "name: Mill Lane Library\ntype: library"
  merge-conflict:
    about: Two people changed the same lines, and git left both versions in the file.
    wrong: "<<<<<<< mine\nname: Mill Lane Library\n=======\nname: Mill Library\n>>>>>>> main"
    right: "name: Mill Lane Library"
  wrong-encoding:
    about: Files must be UTF-8 or UTF-16. Repertory does not guess other encodings, because a wrong guess would damage names.
    wrong_command: "printf 'name: B\\374cherei' > records/parties/mill-lane.yaml"
    right: "name: Bücherei"
  control-character:
    about: Text pasted from a PDF or an old catalogue can contain invisible characters that XML does not allow.
    wrong: 'name: "Mill\x03 Lane Library"'
    right: "name: Mill Lane Library"
  symbolic-link:
    about: Symbolic links are not followed, because a link could lead to any file on the machine that builds the site.
    wrong_command: ln -s ../../registry.yaml records/parties/mill-lane.yaml
    right: "name: Mill Lane Library"
  unreadable-file:
    about: The system refuses to read the file, or it is a pipe or a device.
    wrong_command: mkfifo records/parties/mill-lane.yaml
    right: "name: Mill Lane Library"
  too-large:
    about: A file, a text, or the nesting in a file is over a limit. The message gives the limit.
    wrong_command: "printf 'name: %0200000d' 0 > records/parties/mill-lane.yaml"
    right: "name: Mill Lane Library"

Punctuation and indentation:
  yaml-syntax:
    about: Each line must be an element followed by a colon and a space, a list item, or a comment.
    wrong: "name:Mill Lane Library"
    right: "name: Mill Lane Library"
  bad-indent:
    about: Lines at the same level must begin with the same number of spaces.
    wrong: "name: Mill Lane Library\nlocation:\n  email: desk@example.org\n   phone: +44 20 7946 0000"
    right: "name: Mill Lane Library\nlocation:\n  email: desk@example.org\n  phone: +44 20 7946 0000"
  tab-indent:
    about: YAML must be indented with spaces, not tabs.
    wrong: "name: Mill Lane Library\nlocation:\n\temail: desk@example.org"
    right: "name: Mill Lane Library\nlocation:\n  email: desk@example.org"
  needs-quotes:
    about: A colon, a bracket at the start, or a comma inside braces has a special meaning in YAML, unless the value is in quotes.
    wrong: "name: Mill Lane: the library"
    right: 'name: "Mill Lane: the library"'
  unclosed-quote:
    about: A value that begins with a quote must end with the same kind of quote.
    wrong: 'name: "Mill Lane Library'
    right: 'name: "Mill Lane Library"'
  unclosed-bracket:
    about: Each `[` needs a closing `]`, and each `{` needs a closing `}`.
    wrong: "name: Mill Lane Library\nsubject: [Maps, Mills"
    right: "name: Mill Lane Library\nsubject: [Maps, Mills]"
  cut-by-comment:
    about: A `#` after a space begins a comment, so the rest of the line is dropped.
    wrong: "name: Branch #2"
    right: 'name: "Branch #2"'
  curly-quotes:
    about: Word processors and phones change straight quotes to curly ones, and YAML reads those as part of the text.
    wrong: "name: “Mill Lane Library”"
    right: "name: Mill Lane Library"
  list-run-together:
    about: Lines that begin with a bullet, or with a hyphen and no space, are joined into one value.
    wrong: "name: Mill Lane Library\nsubject:\n  -Maps\n  -Mills"
    right: "name: Mill Lane Library\nsubject:\n  - Maps\n  - Mills"
  repeated-element:
    about: Write each element only once. If it has several values, put them in a list.
    wrong: "name: Mill Lane Library\nsubject: Maps\nsubject: Mills"
    right: "name: Mill Lane Library\nsubject: [Maps, Mills]"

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

Places and contacts:
  unknown-country:
    about: Write a country as its ISO 3166-1 code.
    wrong: "name: Mill Lane Library\nlocation: {address: {country: UK}}"
    right: "name: Mill Lane Library\nlocation: {address: {country: GB}}"
  bad-region:
    about: Write a region as either a name or an ISO 3166-2 code. Do not mix the two.
    wrong: "name: Mill Lane Library\nlocation: {address: {region: AU-Tasmania}}"
    right: "name: Mill Lane Library\nlocation: {address: {region: AU-TAS}}"
  unknown-region:
    about: The code has the right form, but Repertory does not know it. It may be a new code.
    wrong: "name: Mill Lane Library\nlocation: {address: {region: AU-TSM}}"
    right: "name: Mill Lane Library\nlocation: {address: {region: AU-TAS}}"
  region-of-another-country:
    about: A region's code must begin with the code of its country.
    wrong: "name: Mill Lane Library\nlocation: {address: {region: AU-TAS, country: AT}}"
    right: "name: Mill Lane Library\nlocation: {address: {region: AU-TAS, country: AU}}"
  bad-coordinates:
    about: Latitude comes first, then longitude, in decimal degrees.
    wrong: "name: Mill Lane Library\nlocation:\n  coordinates: 151.2, -33.9"
    right: "name: Mill Lane Library\nlocation:\n  coordinates: -33.9, 151.2"
  null-island:
    about: Other systems write 0, 0 when they do not know the coordinates.
    wrong: "name: Mill Lane Library\nlocation:\n  coordinates: 0, 0"
    right: "name: Mill Lane Library"
  point-outside-country:
    about: The point is more than 100 km outside the country of the address. The usual cause is that latitude and longitude are swapped, or that a minus sign is missing.
    wrong: "name: Mill Lane Library\nlocation:\n  address: {city: Köln, country: DE}\n  coordinates: 6.95, 50.94"
    right: "name: Mill Lane Library\nlocation:\n  address: {city: Köln, country: DE}\n  coordinates: 50.94, 6.95"
  bad-email:
    about: The value is not a valid e-mail address. It is published as text, without a link.
    wrong: "name: Mill Lane Library\nlocation: {email: desk (at) example.org}"
    right: "name: Mill Lane Library\nlocation: {email: desk@example.org}"
  bad-web-address:
    about: The value is not a complete web address. It is published as text, without a link.
    wrong: "name: Mill Lane Library\nlocation: {website: www.example.org}"
    right: "name: Mill Lane Library\nlocation: {website: \"https://www.example.org\"}"
  unsafe-address:
    about: An address that would run code in a reader's browser is refused.
    wrong: "name: Mill Lane Library\nlocation:\n  website: javascript:openCatalogue()"
    right: "name: Mill Lane Library\nlocation:\n  website: https://example.org/catalogue"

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

Collection identifiers (ISCI):
  bad-isci:
    about: An ISCI is the holder's ISIL in square brackets, then the collection's own code (ISO 27730 4.1).
    file: &maps records/collections/maps.yaml
    wrong: "name: Maps\nidentifier: ISCI GB-Cen/Maps"
    right: &with-isci "name: Maps\nidentifier: ISCI [GB-Cen]Maps"
  unmarked-isci:
    about: Without the word ISCI, the code is neither checked nor listed in the ISCI index.
    file: *maps
    wrong: "name: Maps\nidentifier: \"[GB-Cen]Maps\""
    right: *with-isci
  isci-not-on-collection:
    about: Only a collection may have an ISCI.
    wrong: "name: Mill Lane Library\nidentifier: ISCI [GB-Mill]Library"
    right: "name: Mill Lane Library\nidentifier: ISIL GB-Mill"
  two-active-iscis:
    about: A collection may have only one active ISCI. It keeps its former ISCIs, marked as inactive.
    file: *maps
    wrong: "name: Maps\nidentifier:\n  - ISCI [GB-Cen]Maps\n  - ISCI [GB-Mill]Maps"
    right: "name: Maps\nidentifier:\n  - ISCI [GB-Cen]Maps\n  - {authority: ISCI, value: \"[GB-Mill]Maps\", is_active: false}"
  duplicate-isci:
    about: An ISCI belongs to only one collection. ISCIs are not case-sensitive.
    beside: {*maps : *with-isci}
    file: records/collections/plans.yaml
    wrong: "name: Plans\nidentifier: ISCI [GB-Cen]MAPS"
    right: &plans "name: Plans\nidentifier: ISCI [GB-Cen]Plans"
  isci-holder-unknown:
    about: No party in the registry has the ISIL in the brackets.
    beside: {records/parties/central.yaml: *central}
    file: *maps
    wrong: "name: Maps\nidentifier: ISCI [GB-Cne]Maps"
    right: *with-isci
  isci-two-isils:
    about: A holder with several ISILs must use the same one for all its ISCIs (ISO 27730 4.2).
    beside:
      records/parties/central.yaml: &two "name: Central Library\nidentifier: [ISIL GB-Cen, ISIL OCLC-CEN]"
      *maps : *with-isci
    file: records/collections/plans.yaml
    wrong: "name: Plans\nidentifier: ISCI [OCLC-CEN]Plans"
    right: *plans
  isci-isil-not-preferred:
    about: An ISIL with a country's prefix is preferred (ISO 27730 4.2).
    beside: {records/parties/central.yaml: *two}
    file: *maps
    wrong: "name: Maps\nidentifier: ISCI [OCLC-CEN]Maps"
    right: *with-isci
  isci-metadata-missing:
    about: A collection with an ISCI should have the elements that ISO 27730 5.2.2 lists as mandatory.
    beside: {records/parties/central.yaml: *central}
    file: *maps
    wrong: *with-isci
    right: |-
      name: Maps
      identifier: ISCI [GB-Cen]Maps
      description:
        - Maps of the county.
        - {role: custodial history, value: Given by a surveyor in 1920.}
      language: eng
      date_range: 1920/
      relation:
        - {type: is owned by, target: central}
        - {type: is located at, target: central}

Relations:
  missing-target:
    about: A target must be the key of a record, which is its file name without `.yaml`.
    beside: &central-only {records/parties/central.yaml: "name: Central Library"}
    wrong: "name: Mill Lane Library\nrelation: {type: is part of, target: Central Library}"
    right: &branch "name: Mill Lane Library\nrelation: {type: is part of, target: central}"
  owner-closed:
    about: A record is still active, but the party that owns or manages it, or from which it would inherit its address, has closed. The address of a closed party is not inherited. A service or collection also says on its page that its owner has closed, and it is never shown as open.
    beside: {records/parties/central.yaml: "name: Central Library\ndate_range: 1950/2020\nlocation: {address: {city: Exampleton}}"}
    wrong: *branch
    right: "name: Mill Lane Library\nis_active: false\nrelation: {type: is part of, target: central}"
  withdrawn-target:
    about: The target has the record status "deleted" or the review status "rejected". It is published as a deletion, so the relation is left out.
    beside: {records/parties/central.yaml: "name: Central Library\nrecord_details: {status: {type: record status, value: deleted}}"}
    wrong: *branch
    right: "name: Mill Lane Library"
  unknown-relation-type:
    about: The relation is kept, but the other record can only show it as an association.
    beside: *central-only
    wrong: "name: Mill Lane Library\nrelation: {type: branch of, target: central}"
    right: *branch
  relation-classes:
    about: This relation type is meant for other classes. Often the relation is written in the wrong direction.
    beside: *central-only
    file: *maps
    wrong: "name: Maps\nrelation: {type: collects, target: central}"
    right: "name: Maps\nrelation: {type: is collected by, target: central}"
  cycle-of-parts:
    about: A record cannot be part of itself, either directly or through other records.
    beside: {records/parties/central.yaml: "name: Central Library\nrelation: {type: has part, target: mill-lane}"}
    wrong: "name: Mill Lane Library\nrelation: {type: has part, target: central}"
    right: *branch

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

RFID profiles:
  unknown-rfid-profile:
    about: If the protocol is ISO 28560-2 or -3, a supported profile must be the key of an RFID profile.
    file: *lending
    wrong: "name: Lending\nprotocol_information: {protocol: ISO 28560-3, supported_profile: dansih}"
    right: &danish "name: Lending\nprotocol_information: {protocol: ISO 28560-3, supported_profile: danish}"
  rfid-profile-encoding:
    about: The profile does not allow the encoding that the service names.
    file: *lending
    wrong: "name: Lending\nprotocol_information: {protocol: ISO 28560-2, supported_profile: danish}"
    right: *danish
  bad-profile:
    about: A profile's format, kind, encoding or other_elements has a value that is not allowed.
    file: &profile rfid/profiles/ours.yaml
    wrong: "name: Ours\nmandatory: [primary_item_identifier]\nkind: local"
    right: "name: Ours\nmandatory: [primary_item_identifier]\nkind: regional"
  unknown-rfid-element:
    about: A profile may name only the data elements of ISO 28560-1.
    file: *profile
    wrong: "name: Ours\nmandatory: [primary_item_identifier, titel]"
    right: &titled "name: Ours\nmandatory: [primary_item_identifier, title]"
  contradictory-profile:
    about: The profile's rules contradict each other, or the standard.
    file: *profile
    wrong: "name: Ours\nmandatory: [primary_item_identifier, title]\nforbidden: [title]"
    right: *titled
  unfit-profile:
    about: No tag with the profile's size and encoding could meet the profile's rules.
    file: *profile
    wrong: "name: Ours\nmandatory: [primary_item_identifier, title]\ntag_size: 32"
    right: "name: Ours\nmandatory: [primary_item_identifier, title]\ntag_size: 112"

Settings:
  bad-setting:
    about: A value in registry.yaml does not have the form that the setting needs.
    wrong: {registry.yaml: "base_url: example.org/directory"}
    right: {registry.yaml: &settings "base_url: https://example.org/directory/\nadmin_email: registry@example.org"}
  setting-missing:
    about: The site is built, but without the outputs that need the setting.
    wrong: {registry.yaml: "base_url: https://example.org/directory/"}
    right: {registry.yaml: *settings}

Changes to what is published:
  isci-reassigned:
    about: An ISCI must never be given to another collection, even if its own collection was deleted long ago (ISO 27730 4.3.3).
    before: {*maps : *with-isci}
    wrong: {*maps : null, records/collections/plans.yaml: "name: Plans\nidentifier: ISCI [GB-Cen]Maps"}
    right: {*maps : null, records/collections/plans.yaml: *plans}
  former-isci-dropped:
    about: A former ISCI must still lead to its collection. This is only a warning if the collection is deleted in a merger or a split.
    before: {*maps : *with-isci}
    file: *maps
    wrong: "name: Maps\nidentifier: ISCI [GB-Mill]Maps"
    right: "name: Maps\nidentifier:\n  - ISCI [GB-Mill]Maps\n  - {authority: ISCI, value: \"[GB-Cen]Maps\", is_active: false}"
  key-reused:
    about: A key that has been published must never be used for a record of another class.
    before: &mill {records/parties/mill-lane.yaml: "name: Mill Lane Library"}
    wrong: {records/parties/mill-lane.yaml: null, records/collections/mill-lane.yaml: "name: Mill Lane papers"}
    right: {records/collections/mill-lane-papers.yaml: "name: Mill Lane papers"}
  record-deleted:
    about: Other catalogues link to a record's page, and harvesters have copied it.
    before: *mill
    wrong: {records/parties/mill-lane.yaml: null}
    right: "name: Mill Lane Library\nis_active: false"
  key-changed:
    about: Renaming a file changes its key, and therefore its address. Moving the file to a sub-folder does not.
    before: *mill
    wrong: {records/parties/mill-lane.yaml: null, records/parties/mill.yaml: "name: Mill Lane Library"}
    right: {records/parties/mill-lane.yaml: null, records/parties/mill.yaml: "key: mill-lane\nname: Mill Lane Library"}
  former-name-dropped:
    about: People continue to search for the name that they know, so keep it as a former name.
    before: *mill
    wrong: "name: The Hub"
    right: "name:\n  - The Hub\n  - {value: Mill Lane Library, role: former}"
  possible-duplicate:
    about: A new record has almost the same name as another record of its class. They have the same place, or one of them has no place.
    before: {records/parties/mill-lane.yaml: "name: Mill Lane Library\nlocation: {address: {city: Exampleton}}"}
    wrong: {records/parties/mill.yaml: "name: The Mill Lane library\nlocation: {address: {city: Exampleton}, phone: +44 20 7946 0000}"}
    right: "name: Mill Lane Library\nlocation: {address: {city: Exampleton}, phone: +44 20 7946 0000}"
