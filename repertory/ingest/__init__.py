"""Turns tables and feeds into record files."""
