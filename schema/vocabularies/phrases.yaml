# Words that people write instead of ISO 2146's own, and the advice that the message gives.
# A record may not use these words.

relation types:
  belongs to: is part of
  branch: has part
  branch of: is part of
  branches: has part
  collector: is collected by
  held at: is located at
  held by: is located at
  holder: is located at
  is branch of: is part of
  manager: is managed by
  member of: is member of
  merged into: is replaced by
  owned by: is owned by
  owner: is owned by
  parent: is part of
  part of: is part of
  predecessor: replaces
  related: has association with
  related to: has association with
  replaced by: is replaced by
  see also: has association with
  successor: is replaced by

# The rest is grouped by the enclosing element. `record` means every class. VALUE is the text after the colon.
record:
  abbreviation: &abbreviation |-
    Add it as another item under name:
    name:
      - The official name
      - {value: VALUE, role: abbreviation}
  acronym: *abbreviation
  short name: *abbreviation
  alternative name: &alternative |-
    Add it as another item under name:
    name:
      - The official name
      - {value: VALUE, role: alternative}
  also known as: *alternative
  other names: *alternative
  former name: &former |-
    Add it as another item under name:
    name:
      - The official name
      - {value: VALUE, role: former}
  old name: *former
  previous name: *former
  closed: 'If it has closed, write "is_active: false". If you know when, give the year too, as in "date_range: /2020".'
  status: 'If it has closed, write "is_active: false". If it has not, delete this line.'
  established: &founded "Write date_range: {start: VALUE}"
  founded: *founded
  opened: *founded
  contact: Write email or phone under location. For a person, make a separate party record with the relation "is contact for".
party:
  hours: &hours |-
    Write the hours under service_times, with your own days and times:
    service_times:
      hours:
        - {day: mon-fri, open: "09:00-17:00"}
  opening hours: *hours
  opening times: *hours
collection:
  extent: &size "Write collection_profile: {number_of_units: VALUE, measurement_type: items}"
  size: *size
hours:
  close: &close 'Give both times under open, as in open: "09:00-17:00"'
  closes: *close
