"""Parses the free text in a table's cells into the values that elements need."""
