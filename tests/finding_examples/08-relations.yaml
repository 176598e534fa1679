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
    file: &maps records/collections/maps.yaml
    wrong: "name: Maps\nrelation: {type: collects, target: central}"
    right: "name: Maps\nrelation: {type: is collected by, target: central}"
  cycle-of-parts:
    about: A record cannot be part of itself, either directly or through other records.
    beside: {records/parties/central.yaml: "name: Central Library\nrelation: {type: has part, target: mill-lane}"}
    wrong: "name: Mill Lane Library\nrelation: {type: has part, target: central}"
    right: *branch

