"""The forms with which a contributor writes a record."""
