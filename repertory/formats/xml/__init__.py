"""What the XML formats share: namespaces, writing elements and reading values."""
