"""What `repertory init` and `repertory new` write."""
