"""Reads a registry's history from git, and compares two of its revisions."""
