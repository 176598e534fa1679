Punctuation and indentation:
  yaml-syntax:
    about: Each line must be an element followed by a colon and a space, a list item, or a comment.
    wrong: "name:Mill Lane Library"
    right: "name: Mill Lane Library"
  bad-indent:
    about: Lines at the same level must begin with the same number of spaces.
    wrong: "name: Mill Lane Library\nlocation:\n  email: desk@example.org\n   phone: +44 20 7946 0000"
    right: "name: Mill Lane Library\nlocation:\n  email: desk@example.org\n  phone: +44 20 7946 0000"
  tab-indent:
    about: YAML must be indented with spaces, not tabs.
    wrong: "name: Mill Lane Library\nlocation:\n\temail: desk@example.org"
    right: "name: Mill Lane Library\nlocation:\n  email: desk@example.org"
  needs-quotes:
    about: A colon, a bracket at the start, or a comma inside braces has a special meaning in YAML, unless the value is in quotes.
    wrong: "name: Mill Lane: the library"
    right: 'name: "Mill Lane: the library"'
  unclosed-quote:
    about: A value that begins with a quote must end with the same kind of quote.
    wrong: 'name: "Mill Lane Library'
    right: 'name: "Mill Lane Library"'
  unclosed-bracket:
    about: Each `[` needs a closing `]`, and each `{` needs a closing `}`.
    wrong: "name: Mill Lane Library\nsubject: [Maps, Mills"
    right: "name: Mill Lane Library\nsubject: [Maps, Mills]"
  cut-by-comment:
    about: A `#` after a space begins a comment, so the rest of the line is dropped.
    wrong: "name: Branch #2"
    right: 'name: "Branch #2"'
  curly-quotes:
    about: Word processors and phones change straight quotes to curly ones, and YAML reads those as part of the text. If they do belong to the text, put straight quotes around them.
    wrong: "name: “Mill Lane Library”"
    right: "name: Mill Lane Library"
  list-run-together:
    about: Lines that begin with a bullet, or with a hyphen and no space, are joined into one value.
    wrong: "name: Mill Lane Library\nsubject:\n  -Maps\n  -Mills"
    right: "name: Mill Lane Library\nsubject:\n  - Maps\n  - Mills"
  repeated-element:
    about: Write each element only once. If it has several values, put them in a list.
    wrong: "name: Mill Lane Library\nsubject: Maps\nsubject: Mills"
    right: "name: Mill Lane Library\nsubject: [Maps, Mills]"
  tight-colon:
    about: The name of an element needs a plain colon and a space after it. Otherwise, YAML reads the whole line as text.
    wrong: "name: Mill Lane Library\nlocation:\n  address:\n    city:Exampleton"
    right: "name: Mill Lane Library\nlocation:\n  address:\n    city: Exampleton"
  pasted-space:
    about: Text that is copied from a web page often has no-break spaces. They look like spaces, but YAML does not count them as indentation.
    wrong: "name: Mill Lane Library\nlocation:\n  phone: 01632 960001\n\xa0\xa0date_range: 1990/2005"
    right: "name: Mill Lane Library\nlocation:\n  phone: 01632 960001\n  date_range: 1990/2005"
  invisible-value:
    about: The value looks empty, but contains a character that cannot be seen.
    wrong: 'name: Mill Lane Library

      location: {phone: "\u200b"}'
    right: "name: Mill Lane Library"
