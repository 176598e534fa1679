"""Code lists and what goes by them: countries, languages, identifiers, vocabularies and sorting."""
