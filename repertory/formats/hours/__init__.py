"""Opening hours for other programs: in English words, and in the vocabulary of schema.org."""
