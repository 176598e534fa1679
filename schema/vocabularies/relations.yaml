# Relation types, each with its inverse. `from` and `to` are the classes that the first of a pair joins.
# `same` means that both records have the same class.
- from: [party, collection, activity, service]
  to: [party, collection, activity, service]
  pairs:
    has association with: has association with
- from: [party, collection, activity, service]
  to: [same]
  pairs:
    has part: is part of
    replaces: is replaced by
- from: [party]
  to: [party, collection, activity, service]
  pairs:
    owns: is owned by
    manages: is managed by
    is contact for: has contact
    funds: is funded by
- from: [party]
  to: [party]
  pairs:
    has member: is member of
    has position: is position in
    has role: is role for
    has parent: is parent of
    has spouse: is spouse of
    has partner: is partner of
    absorbs: is absorbed by
    amalgamates: is amalgamated with
    has jurisdiction for: is jurisdiction of
    has reciprocal relationship with: has reciprocal relationship with
- from: [party]
  to: [collection]
  pairs:
    collects: is collected by
    holds rights in: has rights holder
    is rights holder contact for: has rights holder contact
- from: [party, collection]
  to: [collection]
  pairs:
    is location for: is located at
- from: [party]
  to: [activity]
  pairs:
    runs: is run by
    is participant in: has participant
- from: [party]
  to: [service]
  pairs:
    is user of: has user
    is customer of: has customer
- from: [collection]
  to: [collection]
  pairs:
    describes: is described by
    describes items in: has items described by
    contains: is contained in
- from: [activity]
  to: [collection]
  pairs:
    has output: is output of
- from: [collection, activity]
  to: [service]
  pairs:
    is available via: makes available
