"""The preview server of `repertory serve`."""
