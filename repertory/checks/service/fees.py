"""Warns about fees and policies that are valid, but would give a quote that the writer did not mean."""

from collections.abc import Iterator
from decimal import Decimal

from repertory.model.finding import ElementPath, Finding, quoted, warning
from repertory.model.record import Record
from repertory.model.service.charges import written
from repertory.model.service.limits import attributes_of, bounds_of
from repertory.model.service.obligations import is_counted, is_renewal
from repertory.model.service.rules import listed_functions
from repertory.model.service.targets import function_token
from repertory.model.service.tiers import TierFault, tier_faults
from repertory.model.text import Data, label_text


def tiers_fit_together(record: Record) -> Iterator[Finding]:
    """ISO 2146 11.3.8."""
    for path, obligation in _obligations(record):
        charge = obligation.get("charge", {})
        for fault in tier_faults(charge):
            yield _finding(record.file, (*path, "charge", "increment", fault.position), charge, fault)


def functions_are_listed(record: Record) -> Iterator[Finding]:
    """ISO 2146 9.2: if a service lists its functions, a request for any other is denied."""
    listed = listed_functions(record.data) if "function" in record.data else {}
    for path, label in _functions_offered(record) if listed else ():
        if function_token(label_text(label)) not in listed:
            message = (
                f"{quoted(label_text(label))} is not one of this service's functions, so it is always denied"
            )
            functions = ", ".join([*listed.values(), label_text(label)])
            fix = f"If the service offers it, write function: [{functions}]"
            yield warning("unlisted-function", record.file, path, message, f"{fix} at the top of the record.")


def amounts_are_not_negative(record: Record) -> Iterator[Finding]:
    for path, obligation in _obligations(record):
        charge = obligation.get("charge", {})
        tiers = [(("increment", n), tier) for n, tier in enumerate(charge.get("increment", ()))]
        for place, rate in [((), charge), *tiers]:
            for name in ("amount", "tax"):
                if Decimal(rate.get(name, 0)) < 0:
                    message = f"the {name} {rate[name]} is below zero, so it is subtracted from the total"
                    fix = (
                        f'If the user pays it, write "{name}: {rate[name][1:]}". For a discount, give the '
                        "lower price in a service description of its own, and name that in a policy."
                    )
                    yield warning(
                        "negative-amount", record.file, (*path, "charge", *place, name), message, fix
                    )


def limits_are_numbers(record: Record) -> Iterator[Finding]:
    """ISO 2146 11.3.6."""
    for path, obligation in _obligations(record):
        for bound in bounds_of(obligation):
            if bound.number is None:
                typed = quoted(attributes_of(obligation)[bound.position])
                message = f"the limit {typed} is not one plain number, so a quote does not enforce it"
                fix = (
                    f"Write the number ({bound.measurement_type}) in digits, and nothing else, as the value. "
                    "If the limit is not a number, write it under description instead."
                )
                yield warning(
                    "unclear-limit", record.file, (*path, "attribute", bound.position), message, fix
                )


def _obligations(record: Record) -> Iterator[tuple[ElementPath, Data]]:
    for n, description in enumerate(record.data.get("service_description", ())):
        for position, obligation in enumerate(description.get("obligation", ())):
            yield ("service_description", n, "obligation", position), obligation


def _functions_offered(record: Record) -> Iterator[tuple[ElementPath, Data]]:
    for n, policy in enumerate(record.data.get("access_policy", ())):
        if policy["effect"]["value"] == "permit":
            labels = enumerate(policy.get("function", ()))
            yield from ((("access_policy", n, "function", at), label) for at, label in labels)
    for path, each in _obligations(record):
        if "function" in each and each.get("is_supported", True) and (is_counted(each) or is_renewal(each)):
            yield (*path, "function"), each["function"]


def _finding(file: str, path: ElementPath, charge: Data, fault: TierFault) -> Finding:
    tier = charge["increment"][fault.position]
    unit, least, most = (
        label_text(tier["measurement_type"]),
        *map(tier.get, ("minimum_quantity", "maximum_quantity")),
    )
    if fault.kind == "no amount":
        message = f"this increment has no amount, so nothing is charged per {unit}"
        return warning("tier-without-amount", file, path, message, _amount_fix(charge))
    if fault.earlier is None:
        message = (
            f"the minimum quantity, {least}, is above the maximum, {most}, so this rate is never charged"
        )
        fix = f'Swap them: write "minimum_quantity: {most}" and "maximum_quantity: {least}".'
        return warning("tier-backwards", file, (*path, "minimum_quantity"), message, fix)
    earlier, name = charge["increment"][fault.earlier], f"increment {fault.earlier + 1}"
    fix = _joining_fix(tier, earlier, name)
    if fault.kind == "gap":
        message = f"no rate covers the quantities between {earlier['maximum_quantity']} and {least} ({unit})"
        return warning(
            "tiers-leave-gap", file, path, message, f"{fix} If they are free, add a rate with amount: 0."
        )
    message = f"this increment overlaps {name}, so some of the quantity ({unit}) is charged twice"
    return warning("tiers-overlap", file, path, message, fix)


def _amount_fix(charge: Data) -> str:
    amount = charge["amount"]
    if Decimal(amount) and len(charge["increment"]) == 1:
        return (
            f'If {amount} is the rate, write "amount: {amount}" in the increment '
            'and "amount: 0" in the charge. '
            "If it is a fixed fee, add the rate as the increment's own amount."
        )
    return 'Add the rate as the increment\'s own amount. If these units are free, write "amount: 0".'


def _joining_fix(tier: Data, earlier: Data, name: str) -> str:
    """Gives each way to make one tier begin where the other ends."""
    ways = []
    end, start = earlier.get("maximum_quantity"), tier.get("minimum_quantity")
    if end and Decimal(_next(end, 1)) <= Decimal(tier.get("maximum_quantity", "Infinity")):
        ways.append(f'"minimum_quantity: {_next(end, 1)}" in this increment')
    if start and Decimal(_next(start, -1)) > Decimal(earlier.get("minimum_quantity", 0)):
        ways.append(f'"maximum_quantity: {_next(start, -1)}" in {name}')
    if not ways:
        return "Give each increment its own range with minimum_quantity and maximum_quantity, or delete one."
    return f"Write {', or '.join(ways)}."


def _next(quantity: str, step: int) -> str:
    """After 30 comes 31. A tier can begin exactly where one with a fraction ends."""
    number = Decimal(quantity)
    return str(int(number) + step) if number == int(number) else written(number)
