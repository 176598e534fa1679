"""Rules about hours, fees and policies."""

from repertory.checks.service import fees, hours, keys, locality

RECORD_RULES = (
    keys.inner_keys_are_unique,
    keys.inner_references_exist,
    hours.hours_are_on_the_24_hour_clock,
    hours.recurring_dates_are_in_order,
    fees.amounts_are_not_negative,
    fees.limits_are_numbers,
    fees.tiers_fit_together,
    fees.functions_are_listed,
)
ENTRY_RULES = (locality.hours_have_a_zone_and_holidays,)
