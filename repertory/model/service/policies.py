"""Decides a request by the access policies (ISO 2146 clause 10) and their combining algorithm (9.5).

The algorithms are those of XACML 3.0. A condition is free text, which a program cannot evaluate. Until the
user answers it, its policy is what XACML calls indeterminate, with the effect that it might have had.

templates/static/js/policy.js implements this module for the browser.
"""

from collections.abc import Callable
from functools import partial
from typing import Any, Literal

from repertory.model.service.rules import Policy, Request

Decision = Literal["permit", "deny", "not applicable", "indeterminate"]
Verdict = tuple[Decision, list[Policy]]


def decide(algorithm: str, policies: list[Policy], request: Request) -> Verdict:
    """Return the decision, and the policies on which it is based."""
    applicable = [policy for policy in policies if is_applicable(policy, request)]
    return _ALGORITHMS[algorithm](applicable, request) if applicable else ("not applicable", [])


def is_applicable(policy: Policy, request: Request) -> bool:
    return _matches_stated_parts(policy, request) and not _unstated(policy, request)


def near_misses(policies: list[Policy], request: Request) -> list[dict[str, Any]]:
    """Return the policies that might apply if the request stated more, each with the missing parts."""
    return [
        {"policy": policy["number"], "effect": policy["effect"], "unstated": parts}
        for policy in policies
        if _matches_stated_parts(policy, request) and (parts := _unstated(policy, request))
    ]


def is_open(policy: Policy, request: Request) -> bool:
    """Return whether the policy has a condition that the user has not answered."""
    return bool(policy["condition"]) and policy["number"] not in request["conditions"]


def _matches_stated_parts(policy: Policy, request: Request) -> bool:
    stated = request["target"]
    return request["conditions"].get(policy["number"]) is not False and all(
        part not in stated or not set(values).isdisjoint(stated[part])
        for part, values in policy["target"].items()
    )


def _unstated(policy: Policy, request: Request) -> list[str]:
    """A permitting policy applies even if no service level is requested, and offers all its levels."""
    optional = "service_level" if policy["effect"] == "permit" else None
    return [part for part in policy["target"] if part not in request["target"] and part != optional]


def _outcome(policy: Policy, request: Request) -> Decision:
    return "indeterminate" if is_open(policy, request) else policy["effect"]


def _overrides(winner: Decision, policies: list[Policy], request: Request) -> Verdict:
    group = [policy for policy in policies if policy["effect"] == winner] or policies
    certain = [policy for policy in group if not is_open(policy, request)]
    return (certain[0]["effect"], certain) if certain else ("indeterminate", policies)


def _first_applicable(policies: list[Policy], request: Request) -> Verdict:
    return _outcome(policies[0], request), policies[:1]


def _only_one_applicable(policies: list[Policy], request: Request) -> Verdict:
    return ("indeterminate", policies) if len(policies) > 1 else _first_applicable(policies, request)


# Policies are always evaluated in their written order, so each ordered algorithm equals the plain one.
_ALGORITHMS: dict[str, Callable[[list[Policy], Request], Verdict]] = {
    "deny-overrides": partial(_overrides, "deny"),
    "ordered-deny-overrides": partial(_overrides, "deny"),
    "permit-overrides": partial(_overrides, "permit"),
    "ordered-permit-overrides": partial(_overrides, "permit"),
    "first-applicable": _first_applicable,
    "only-one-applicable": _only_one_applicable,
}
