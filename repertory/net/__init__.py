"""Bounded HTTP requests, and safe parsing of XML from other systems."""
