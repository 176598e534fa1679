"""Simple Dublin Core and the Collections Application Profile, written and read."""
