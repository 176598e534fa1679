RFID profiles:
  unknown-rfid-profile:
    about: If the protocol is ISO 28560-2 or -3, a supported profile must be the key of an RFID profile.
    file: &lending records/services/lending.yaml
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

