"""Plain data into the normal form, as the JSON Schema describes it."""
