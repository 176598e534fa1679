"""The print edition: its numbered items, its indexes and its volumes."""
