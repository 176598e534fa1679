"""Whom hours are for, and whose suspensions close them."""

from datetime import date

import pytest

from repertory.entries.builder import Entries
from repertory.model.service.schedule import suspensions_on
from repertory.source.folder import read_folder

DAILY = "hours: {day: mon-sun, open: '09:00-17:00'}"


def hours_of(registry, key):
    records = read_folder(registry.root).registry
    return Entries(records, date(2026, 12, 21))[records.get(key)].hours


@pytest.mark.parametrize(
    ("policies", "more", "is_public"),
    [
        ("{effect: permit, user_category: staff}, {effect: deny, user_category: public}", "", False),
        ("{effect: permit, user_category: [staff, library]}", "", False),
        ("{effect: deny}", "", False),
        ("{effect: permit}, {effect: deny, user_category: public}", "", False),
        ("{effect: permit, service_times: k}, {effect: deny, user_category: public}", "", False),
        ("{effect: permit, target_activity: course, service_times: k}", "", False),
        ("{effect: permit, condition: Holds a staff key card, service_times: k}", "", False),
        ("{effect: permit, user_category: public, condition: Shows a card, service_times: k}", "", True),
        ("{effect: permit, function: loan, user_category: [member, resident]}", "", True),
        ("{effect: permit, function: loan, condition: Lives in the town}", "", True),
        ("{effect: permit, user_category: library}, {effect: permit, user_category: member}", "", True),
        ("{effect: permit}, {effect: deny, function: loan, user_category: public}", "", True),
        ("{effect: permit, function: loan, user_category: library}", "function: [visit, loan]", True),
        (
            "{effect: permit, user_category: member}, {effect: deny}",
            "policy_combining_algorithm: first-applicable",
            True,
        ),
    ],
)
def test_the_policies_decide_whether_hours_are_for_the_public(registry, policies, more, is_public):
    registry.party("mill", "name: Mill\nrelation: {type: manages, target: desk}")
    registry.activity("course", "name: Course")
    registry.service(
        "desk", f"name: Desk\nservice_times: {{key: k, {DAILY}}}\naccess_policy: [{policies}]\n{more}"
    )
    assert bool(hours_of(registry, "desk").own.schedules) == is_public
    assert bool(hours_of(registry, "mill").for_visitors) == is_public


def test_seasons_and_suspensions_still_apply_to_the_hours_that_are_for_the_public(registry):
    sets = f"{{key: k, {DAILY}}}, {{key: office, {DAILY}}}, "
    sets += f"{{date_range: --08, {DAILY}}}, {{suspension: --12-25}}"
    policies = "{effect: permit, service_times: k}, {effect: permit, user_category: staff}"
    registry.service("desk", f"name: Desk\nservice_times: [{sets}]\naccess_policy: [{policies}]")
    assert list(hours_of(registry, "desk").own.audiences) == ["office"]


@pytest.mark.parametrize(
    ("relation", "more", "is_closed"),
    [
        ("is managed by, target: mill", "", True),
        ("is managed by, target: department", "", True),
        ("is located at, target: mill", "", True),
        ("is managed by, target: branch", "", False),
        ("is managed by, target: mill", "type: discovery", False),
        ("is managed by, target: mill", "location: {address: {city: Hull}}", False),
    ],
)
def test_a_partys_suspension_closes_the_walk_in_services_at_its_place(registry, relation, more, is_closed):
    place, part = "location: {address: {city: York}}", "relation: {type: is part of, target: mill}"
    registry.party("mill", f"name: Mill\n{place}\nservice_times: {{{DAILY}, suspension: 2027}}")
    registry.party("department", f"name: Department\n{part}")
    registry.party("branch", f"name: Branch\n{part}\n{place}")
    registry.service(
        "room", f"name: Room\nrelation: {{type: {relation}}}\nservice_times: {{{DAILY}}}\n{more}"
    )
    (schedule,) = hours_of(registry, "room").own.schedules
    assert bool(suspensions_on(schedule["sets"], date(2027, 6, 1))) == is_closed
    assert not suspensions_on(schedule["sets"], date(2028, 1, 1))


def test_a_branch_stays_open_after_its_council_has_closed(registry):
    registry.party("council", "name: Council\ndate_range: /2020")
    registry.party(
        "mill", f"name: Mill\nrelation: {{type: is part of, target: council}}\nservice_times: {{{DAILY}}}"
    )
    assert hours_of(registry, "mill").own.schedules[0]["closures"] == []
