name: Report a correction
description: Something in a record is wrong, or has changed.
title: "Correction: "
body:
  - type: markdown
    attributes:
      value: What you write here is public. To have personal details removed, name the record but do not repeat them.
  - type: input
    id: record
    attributes:
      label: Which record?
      description: The address of its page, or its name and town.
    validations:
      required: true
  - type: textarea
    id: correction
    attributes:
      label: What should it say?
      description: If it has closed, moved, merged or been renamed, say when.
    validations:
      required: true
  - type: input
    id: source
    attributes:
      label: How do you know?
      description: A web page, or "I work there".
    validations:
      required: true
