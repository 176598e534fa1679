"""The home page, and the lists by name, type and place."""
