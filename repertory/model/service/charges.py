"""Calculates charges and their increments (ISO 2146 11.3.7, 11.3.8) in exact decimals.

templates/static/js/charge.js implements `price` and `total` for the browser.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from decimal import MAX_PREC, Context, Decimal, localcontext
from fractions import Fraction
from typing import TypedDict

from babel.numbers import get_currency_precision

from repertory.model.codes.countries import is_currency
from repertory.model.service.tiers import tier_faults, unit_token
from repertory.model.spelling import fold_term
from repertory.model.text import Data, label_text

_EXACT = Context(prec=MAX_PREC)


class Rate(TypedDict):
    currency: str
    amount: str
    tax: str
    """The tax to add to the amount. It is zero if the amount includes tax."""
    tax_unknown: bool


class Tier(Rate):
    """An increment: the rate for each started `step` of units, from `after` to `up_to`."""

    measurement_type: str
    step: str
    after: str
    up_to: str | None
    replaces: bool


class Charge(TypedDict):
    base: Rate
    tiers: list[tuple[str, list[Tier]]]
    """The tiers for each unit token, with the lowest tier first."""
    doubtful: list[str]
    """The units whose tiers overlap, leave a gap, run backwards or have no amount."""


def written(number: Decimal, least: int = 0) -> str:
    """Format a number with at least `least` decimal places, and with more if it would be rounded."""
    whole, _, fraction = f"{number or 0:f}".partition(".")
    fraction = fraction.rstrip("0").ljust(least, "0")
    return f"{whole}.{fraction}" if fraction else whole


def obligations_of(service: Data) -> Iterator[Data]:
    for description in service.get("service_description", ()):
        yield from description.get("obligation", ())


class Currencies:
    """The names of a service's currencies.

    Units with the same name but different authorities are distinct.
    """

    def __init__(self, service: Data):
        charges = [obligation["charge"] for obligation in obligations_of(service) if "charge" in obligation]
        rates = [rate for charge in charges for rate in (charge, *charge.get("increment", ()))]
        labels = [rate["currency"] for rate in rates if "currency" in rate]
        self._authorities = defaultdict(set)
        for label in labels:
            self._authorities[label_text(label)].add(_authority(label))
        self.places = {name: _places(name) for name in map(self.name, labels)}

    def name(self, label: Data) -> str:
        text, authority = label_text(label), _authority(label)
        return f"{text} ({authority})" if authority and len(self._authorities[text]) > 1 else text


def _authority(currency: Data) -> str:
    authority = str(currency.get("authority", ""))
    return "" if fold_term(authority).replace(" ", "") == "iso4217" else authority


def _places(currency: str) -> int:
    return get_currency_precision(currency) if is_currency(currency) else 0


def charge_of(charge: Data, currencies: Currencies) -> Charge:
    by_unit = defaultdict(list)
    for increment in charge.get("increment", ()):
        by_unit[unit_token(label_text(increment["measurement_type"]))].append(increment)
    tiers = [(unit, _tiers(increments, charge, currencies)) for unit, increments in by_unit.items()]
    faulty = (charge["increment"][fault.position]["measurement_type"] for fault in tier_faults(charge))
    doubtful = list(dict.fromkeys(map(label_text, faulty)))
    return {"base": _rate(charge, charge, currencies), "tiers": tiers, "doubtful": doubtful}


def _rate(priced: Data, charge: Data, currencies: Currencies) -> Rate:
    """An increment takes its currency, and whether tax is included, from its charge (11.3.8)."""
    currency = currencies.name(priced.get("currency") or charge["currency"])
    included = charge.get("tax_included")
    return {
        "currency": currency,
        "amount": written(Decimal(priced.get("amount", 0)), currencies.places[currency]),
        "tax": "0" if included else written(Decimal(priced.get("tax", 0)), currencies.places[currency]),
        "tax_unknown": included is False and "tax" not in priced,
    }


def _tiers(increments: list[Data], charge: Data, currencies: Currencies) -> list[Tier]:
    tiers: list[Tier] = []
    for increment in sorted(increments, key=lambda increment: Decimal(increment.get("minimum_quantity", 0))):
        after = _after(Decimal(increment.get("minimum_quantity", 0)), tiers[-1]["up_to"] if tiers else None)
        most = increment.get("maximum_quantity")
        tier: Tier = {
            **_rate(increment, charge, currencies),
            "measurement_type": label_text(increment["measurement_type"]),
            "step": written(Decimal(increment["quantity"])),
            "after": written(after),
            "up_to": most and written(max(Decimal(most), after)),
            "replaces": increment.get("replace_previous_level", False),
        }
        tiers.append(tier)
    return tiers


def _after(minimum: Decimal, previous_end: str | None) -> Decimal:
    """A tier "from 31" includes the 31st unit.

    If the previous tier ends at 30, 30.5 or 31, it starts there.
    """
    before = _EXACT.subtract(minimum, 1)
    if previous_end is not None and minimum > 0 and before <= Decimal(previous_end) <= minimum:
        return Decimal(previous_end)
    return max(before if minimum == minimum.to_integral_value() else minimum, Decimal(0))


def price(
    charge: Charge, quantities: dict[str, str], places: dict[str, int]
) -> tuple[list[Data], list[Data]]:
    """Return the lines of one charge, and notices about what those lines leave out."""
    lines: list[Data] = []
    notices: list[Data] = []
    rates = [charge["base"]] if Decimal(charge["base"]["amount"]) else []
    with localcontext(_EXACT):
        for unit, tiers in charge["tiers"]:
            quantity = Decimal(quantities.get(unit, 0))
            reached = _tiers_reached(tiers, quantity)
            lines += [_tier_line(tier, quantity, places) for tier in reached]
            notices += _quantity_notices(tiers, quantity if unit in quantities else None)
            rates += reached
        base = _line(charge["base"], 1, places)
    if not lines or Decimal(base["amount"]):
        lines.insert(0, base)
    notices += [{"code": "doubtful-rates", "measurement_type": unit} for unit in charge["doubtful"]]
    if any(rate["tax_unknown"] for rate in rates):
        notices.append({"code": "tax-extra"})
    return lines, notices


def total(lines: list[Data], places: dict[str, int]) -> dict[str, str]:
    """Return the sum for each currency."""
    sums: dict[str, Decimal] = defaultdict(Decimal)
    for line in lines:
        sums[line["currency"]] = _EXACT.add(sums[line["currency"]], Decimal(line["amount"]))
    return {currency: written(amount, places[currency]) for currency, amount in sums.items()}


def _tiers_reached(tiers: list[Tier], quantity: Decimal) -> list[Tier]:
    """A tier that replaces the previous level (11.3.8.4) prices every unit, from the first."""
    reached: list[Tier] = []
    for tier in tiers:
        if quantity > Decimal(tier["after"]):
            if tier["replaces"]:
                reached = [{**tier, "after": "0"}]
            else:
                reached.append(tier)
    return reached


def _tier_line(tier: Tier, quantity: Decimal, places: dict[str, int]) -> Data:
    units = min(quantity, Decimal(tier["up_to"] or quantity)) - Decimal(tier["after"])
    steps = math.ceil(Fraction(units) / Fraction(tier["step"]))
    counted = {"measurement_type": tier["measurement_type"], "quantity": written(units)}
    return {**_line(tier, steps, places), **counted, "steps": written(Decimal(steps)), "rate": tier["amount"]}


def _line(rate: Rate, steps: int, places: dict[str, int]) -> Data:
    currency, tax = rate["currency"], Decimal(rate["tax"]) * steps
    amount = Decimal(rate["amount"]) * steps + tax
    least = places[currency]
    return {"currency": currency, "amount": written(amount, least), "tax": written(tax, least)}


def _quantity_notices(tiers: list[Tier], quantity: Decimal | None) -> Iterator[Data]:
    counted = {"measurement_type": tiers[0]["measurement_type"]}
    if quantity is None:
        yield {"code": "no-quantity", **counted}
    elif all(tier["up_to"] and quantity > Decimal(tier["up_to"]) for tier in tiers):
        yield {"code": "beyond-rates", **counted}
