Settings:
  bad-setting:
    about: A value in registry.yaml does not have the form that the setting needs.
    wrong: {registry.yaml: "base_url: example.org/directory"}
    right: {registry.yaml: &settings "base_url: https://example.org/directory/\nadmin_email: registry@example.org"}
  setting-missing:
    about: The site is built, but without the outputs that need the setting.
    wrong: {registry.yaml: "base_url: https://example.org/directory/"}
    right: {registry.yaml: *settings}

