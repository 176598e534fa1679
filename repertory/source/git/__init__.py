"""The history of a registry, and the difference between two of its revisions."""
