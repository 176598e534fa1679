"""The pages of a site. Each module prepares values, and a template makes the HTML."""
