"""The search, the map and the resolver, with the index that they load."""
