# Only the name is required. To use a line below, delete its "# " and put in your own value.
name: @name@
# type: project
# description: A sentence or two for readers.
# date_range: 2024/2027
# relation:
#   - {type: is run by, target: key-of-a-party}
