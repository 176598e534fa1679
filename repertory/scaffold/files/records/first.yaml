# yaml-language-server: $schema=../../.vscode/schema/party.json
# An example: everything in this record is invented. Delete it before you publish.
name: Example Library
type: public library
description: An invented library, to show what a record looks like.
location:
  address:
    street: 1 Mill Lane
    city: Exampleton
    country: GB
  website: https://library.example.org/
  phone: +44 20 7946 0000
