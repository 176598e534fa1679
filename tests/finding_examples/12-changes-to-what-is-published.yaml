Changes to what is published:
  isci-reassigned:
    about: An ISCI must never be given to another collection, even if its own collection was deleted long ago (ISO 27730 4.3.3).
    before: {&maps records/collections/maps.yaml : &with-isci "name: Maps\nidentifier: ISCI [GB-Cen]Maps"}
    wrong: {*maps : null, records/collections/plans.yaml: "name: Plans\nidentifier: ISCI [GB-Cen]Maps"}
    right: {*maps : null, records/collections/plans.yaml: &plans "name: Plans\nidentifier: ISCI [GB-Cen]Plans"}
  former-isci-dropped:
    about: A former ISCI must still lead to its collection. This is only a warning if the collection is deleted in a merger or a split.
    before: {*maps : *with-isci}
    file: *maps
    wrong: "name: Maps\nidentifier: ISCI [GB-Mill]Maps"
    right: "name: Maps\nidentifier:\n  - ISCI [GB-Mill]Maps\n  - {authority: ISCI, value: \"[GB-Cen]Maps\", is_active: false}"
  isil-moved:
    about: RFID tags, ISCIs and other catalogues hold an ISIL for years, so it should pass only to a successor.
    before: &with-isil {records/parties/mill-lane.yaml: "name: Mill Lane Library\nidentifier: ISIL GB-Mill"}
    wrong: {records/parties/mill-lane.yaml: "name: Mill Lane Library", records/parties/quay.yaml: "name: Quay Archive\nidentifier: ISIL GB-Mill"}
    right: {records/parties/quay.yaml: "name: Quay Archive\nidentifier: ISIL GB-Quay"}
  isil-dropped:
    about: A former ISIL should still lead to its institution.
    before: *with-isil
    wrong: "name: Mill Lane Library\nidentifier: ISIL GB-Hub"
    right: "name: Mill Lane Library\nidentifier:\n  - ISIL GB-Hub\n  - {authority: ISIL, value: GB-Mill, is_active: false}"
  key-reused:
    about: A key that has been published must never be used for a record of another class. In a build, this is only a warning.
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
