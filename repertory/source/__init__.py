"""Reads a registry's files and git history into the model."""
