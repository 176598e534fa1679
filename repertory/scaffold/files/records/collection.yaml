# Only the name is required. To use a line below, delete its "# " and put in your own value.
name: @name@
# identifier: "ISCI [GB-EXAMPLE]Maps"
# description:
#   - A sentence or two for readers.
#   - {role: custodial history, value: How it came to its present owner.}
# subject: [Cartography, Local history]
# language: [eng]
# date_range: 1888/
# collection_profile:
#   measurement_type: items
#   number_of_units: 1200
# relation:
#   - {type: is owned by, target: key-of-a-party}
#   - {type: is located at, target: key-of-a-party}
