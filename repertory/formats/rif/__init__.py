"""RIF-CS, written and read."""
