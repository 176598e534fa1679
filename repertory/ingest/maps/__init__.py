"""Import maps. A map contains records with {column} in place of values, and is filled in from each row."""
