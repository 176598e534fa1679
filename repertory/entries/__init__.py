"""What is true of each record on one day."""
