"""How incoming records get their keys, are repaired, are merged with people's edits and are written."""
