"""Whether the thing that a record describes is still there."""

from datetime import date

from repertory.model.dates import is_current
from repertory.model.record import Record


def has_ended(record: Record, today: date) -> bool:
    """A collection's dates say when it was accumulated (ISO 27730 5.2.2), and it outlives them."""
    if record.cls == "collection":
        return record.data.get("is_active") is False
    return not is_current(record.data, today)
