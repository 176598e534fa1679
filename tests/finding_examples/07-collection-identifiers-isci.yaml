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
    beside: {records/parties/central.yaml: &central "name: Central Library\nidentifier: ISIL GB-Cen"}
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

