# Only the name is required. To use a line below, delete its "# " and put in your own value.
name: @name@
# type: general
# function: [visit, loan]
# description: A sentence or two for readers.
# service_times:
#   hours:
#     - {day: mon-fri, open: "09:00-17:00"}
#     - {day: [sat, sun], open: closed}
# relation:
#   - {type: is managed by, target: key-of-a-party}
