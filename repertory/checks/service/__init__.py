"""Rules about hours, fees and policies."""

from repertory.checks.service import hours, keys

RECORD_RULES = (keys.inner_keys_are_unique, keys.inner_references_exist, hours.hours_are_on_the_24_hour_clock)
ENTRY_RULES = ()
