"""Converts plain data to the normal form that the JSON Schema describes."""
