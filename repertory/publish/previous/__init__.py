"""The previous publication: what a site records for the next build, and how that build reads it."""
