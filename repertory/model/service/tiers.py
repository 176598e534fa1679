"""Finds the increments of a charge (ISO 2146 11.3.8) that charge some units twice, or not at all."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from typing import Literal, NamedTuple

from repertory.model.spelling import fold_term
from repertory.model.text import Data, label_text

_NO_END = Decimal("Infinity")


class TierFault(NamedTuple):
    kind: Literal["overlap", "gap", "backwards", "no amount"]
    position: int
    earlier: int | None = None
    """For an overlap or a gap, the position of the tier that this one should follow."""


def unit_token(measurement_type: str) -> str:
    """Treat `page` and `pages` as the same unit, and also `box` and `boxes`."""
    token = fold_term(measurement_type)
    return (
        token[:-2]
        if token.endswith(("xes", "ches")) and not token.endswith("fiches")
        else token.removesuffix("s")
    )


def tier_faults(charge: Data) -> Iterator[TierFault]:
    increments: list[Data] = charge.get("increment", [])
    by_unit = defaultdict(list)
    for position, increment in enumerate(increments):
        if "amount" not in increment:
            yield TierFault("no amount", position)
        least, most = _bounds(increment)
        if least > most:
            yield TierFault("backwards", position)
        else:
            by_unit[unit_token(label_text(increment["measurement_type"]))].append(position)
    for positions in by_unit.values():
        earlier, *later = sorted(positions, key=lambda position: _bounds(increments[position]))
        for position in later:
            if kind := _misfit(increments[earlier], increments[position], charge):
                yield TierFault(kind, position, earlier)
            earlier = max(position, earlier, key=lambda position: _bounds(increments[position])[1])


def _bounds(increment: Data) -> tuple[Decimal, Decimal]:
    return Decimal(increment.get("minimum_quantity", 0)), Decimal(increment.get("maximum_quantity", _NO_END))


def _misfit(earlier: Data, later: Data, charge: Data) -> Literal["overlap", "gap"] | None:
    """After a tier that ends at 30, the next may begin at 30 or at 31. Rates in two currencies add up."""
    end, start = _bounds(earlier)[1], _bounds(later)[0]
    if start > end + 1:
        return "gap"
    currencies = {label_text(each.get("currency") or charge["currency"]) for each in (earlier, later)}
    is_charged_twice = start < end and len(currencies) == 1 and not later.get("replace_previous_level")
    return "overlap" if is_charged_twice else None
