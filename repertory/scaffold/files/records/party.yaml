# Only the name is required. To use a line below, delete its "# " and put in your own value.
name: @name@
# type: public library
# identifier: ISIL GB-EXAMPLE
# description: A sentence or two for readers.
# location:
#   address:
#     street: 1 Mill Lane
#     city: Exampleton
#     postal_code: "EX1 1AA"
#     country: GB
#   coordinates: 52.205, 0.119
#   website: https://library.example.org/
#   email: desk@example.org
#   phone: +44 20 7946 0000
# service_times:
#   hours:
#     - {day: mon-fri, open: "09:00-17:00"}
# relation:
#   - {type: is part of, target: key-of-a-party}
