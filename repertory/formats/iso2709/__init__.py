"""Parties in ISO 2709, with the tags of ISO 2146:1988."""
