"""OAI-PMH: identifiers, datestamps, sets and the static repository."""
