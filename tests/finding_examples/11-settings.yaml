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
  forgotten-key-unknown:
    about: The setting `forget` needs the key itself. A misspelled key, a file name or a page's address erases nothing.
    beside: {records/parties/jane-doe.yaml: "name: Example person\nrecord_details: {status: {type: record status, value: deleted}}"}
    wrong: {registry.yaml: "base_url: https://example.org/directory/\nadmin_email: registry@example.org\nforget: jane-do"}
    right: {registry.yaml: "base_url: https://example.org/directory/\nadmin_email: registry@example.org\nforget: jane-doe"}
  launch-in-future:
    about: The setting `history_from` has no effect until its day has come, so that a mistyped year cannot erase published deletions.
    wrong: {registry.yaml: "base_url: https://example.org/directory/\nadmin_email: registry@example.org\nhistory_from: 2206-01-31"}
    right: {registry.yaml: "base_url: https://example.org/directory/\nadmin_email: registry@example.org\nhistory_from: 2026-01-31"}
  setting-missing:
    about: The site is built, but without the outputs that need the setting.
    wrong: {registry.yaml: "base_url: https://example.org/directory/"}
    right: {registry.yaml: *settings}

