name: Suggest a new record
description: Tell us about a library, archive, collection or service that is missing.
title: "New record: "
body:
  - type: markdown
    attributes:
      value: What you write here is public. Include only information that may be published.
  - type: input
    id: name
    attributes:
      label: Name
      description: The official name, in its own language.
    validations:
      required: true
  - type: dropdown
    id: class
    attributes:
      label: What is it?
      options:
        - A library, archive, museum or other organization
        - A collection
        - A service, such as lending or copying
        - A project or an event
    validations:
      required: true
  - type: textarea
    id: place
    attributes:
      label: Where is it?
      description: Street, town, postal code and country. For a collection or a service, say who holds or runs it.
    validations:
      required: true
  - type: input
    id: website
    attributes:
      label: Website
  - type: input
    id: identifier
    attributes:
      label: ISIL, ISCI or another identifier
  - type: textarea
    id: more
    attributes:
      label: Anything else
      description: For example, its e-mail address, phone number, opening hours or holdings.
  - type: input
    id: source
    attributes:
      label: How do you know?
      description: A web page, or "I work there".
    validations:
      required: true
