"""The arithmetic of a service: its hours, access policies, charges and quotes."""
