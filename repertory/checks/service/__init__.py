"""Rules about hours, fees and policies."""

from repertory.checks.service import fees, hours, keys, locality

RECORD_RULES = (
    keys.inner_keys_are_unique,
    keys.inner_references_exist,
    hours.hours_are_on_the_24_hour_clock,
    fees.tiers_fit_together,
    fees.functions_are_listed,
)
ENTRY_RULES = (locality.hours_have_a_zone_and_holidays,)
