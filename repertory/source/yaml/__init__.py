"""YAML text into plain data and back, with the position of each value."""
