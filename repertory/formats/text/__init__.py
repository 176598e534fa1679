"""The Markdown of descriptions: into HTML or plain text, and from the HTML of feeds."""
