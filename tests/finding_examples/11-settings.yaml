Settings:
  bad-setting:
    about: A value in registry.yaml does not have the form that the setting needs.
    wrong: {registry.yaml: "base_url: example.org/directory"}
    right: {registry.yaml: &settings "base_url: https://example.org/directory/\nadmin_email: registry@example.org"}
  forgotten-key-in-use:
    about: The setting `forget` erases the key of a deleted record. It does not delete a record, rename a file or change an access policy.
    wrong:
      registry.yaml: &forget "base_url: https://example.org/directory/\nadmin_email: registry@example.org\nforget: mill-lane"
      records/parties/mill-lane.yaml: "name: Mill Lane Library"
    right: {registry.yaml: *forget}
  setting-missing:
    about: The site is built, but without the outputs that need the setting.
    wrong: {registry.yaml: "base_url: https://example.org/directory/"}
    right: {registry.yaml: *settings}

