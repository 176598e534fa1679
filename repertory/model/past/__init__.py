"""What a site has published, and how that and the settings change the history that git gives."""
