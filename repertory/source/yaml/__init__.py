"""Converts YAML text to plain data and back, and keeps the position of each value."""
