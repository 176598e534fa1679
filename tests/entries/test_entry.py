"""The parts of an entry, on inputs of the same kinds as those in facts/."""

import dataclasses
import typing
from datetime import date

import pycountry
import pytest

from repertory.entries.addresses import address_of
from repertory.entries.builder import Entries
from repertory.entries.entry import Entry
from repertory.source.folder import read_folder


def entry_of(registry, key, day="2026-12-21"):
    source = read_folder(registry.root)
    assert not [finding for finding in source.findings if finding.severity == "error"]
    return Entries(source.registry, date.fromisoformat(day))[source.registry.get(key)]


def test_an_entry_is_frozen_and_no_part_of_it_is_untyped(registry):
    seen, waiting = set(), [Entry]
    while waiting:
        if (hint := waiting.pop()) not in seen:
            seen.add(hint)
            is_ours = isinstance(hint, type) and hint.__module__.startswith("repertory")
            waiting += typing.get_type_hints(hint).values() if is_ours else typing.get_args(hint)
    assert len(seen) > 50
    assert typing.Any not in seen
    assert all(each.__dataclass_params__.frozen for each in seen if dataclasses.is_dataclass(each))


@pytest.mark.parametrize(
    ("address", "expected"),
    [
        ("street: Hof 1, postal_code: '01067', city: Dresden, country: DE", "Hof 1|01067 Dresden"),
        ("street: Hof 1, city: Dresden, region: DE-SN, country: DE", "Hof 1|Dresden|Sachsen"),
        ("city: Roma, postal_code: '00185', region: IT-RM, country: IT", "00185 Roma RM"),
        ("city: Roma, postal_code: '00185', region: Lazio, country: IT", "00185 Roma|Lazio"),
        (
            "city: Dover, district: Tower, region: Kent, postal_code: CT1 1AA, country: GB",
            "Tower|Dover|Kent|CT1 1AA",
        ),
        ("city: Salem, region: Oregon, postal_code: '97301', country: US", "Salem, Oregon 97301"),
        ("city: Salem, postal_code: '97301', country: US", "Salem 97301"),
        ("city: San Juan, region: US-PR, postal_code: '00901', country: US", "San Juan, PR 00901"),
        ("city: Salem, region: US-OR", "Salem, OR"),
        ("city: Ottawa, region: CA-ON, postal_code: K1A 0N4, country: CA", "Ottawa ON K1A 0N4"),
        ("street: Gatan 1, city: Lund, postal_code: 222 22, country: SE", "Gatan 1|222 22 Lund"),
        ("street: Fő utca 1, city: Pécs, postal_code: '7621', country: HU", "Pécs|Fő utca 1|7621"),
        (
            "street: 本町1, city: 青川市, region: JP-13, postal_code: 100-0001, country: JP",
            "100-0001|東京都|青川市|本町1",
        ),
        (
            "street: 1 Honcho, city: Aokawa, region: JP-13, postal_code: 100-0001, country: JP",
            "1 Honcho|Aokawa, Tokyo|100-0001",
        ),
        ("street: 1 Quay, city: Singapore, postal_code: '188064', country: SG", "1 Quay|Singapore|188064"),
        ("po_box: '12', care_of: The Clerk, city: Bonn, country: DE", "c/o The Clerk|PO Box 12|Bonn"),
        ("po_box: Postfach 12, city: Bonn, country: DE", "Postfach 12|Bonn"),
        ("street: 1 Lane, postal_code: '123', city: Nowhere", "1 Lane|123 Nowhere"),
        (
            "part: [{type: Street, value: Rue 1}, {type: Location within Building, value: Room 2}, "
            "{type: City, value: Lyon}, {type: Postal Code, value: '69001'}, {type: Country, value: France}]",
            "Room 2|Rue 1|69001 Lyon",
        ),
        (
            "city: Bonn, part: [{type: Locality, value: Beuel}, {type: Country, value: Atlantis}]",
            "Atlantis|Beuel|Bonn",
        ),
    ],
)
def test_an_address_is_in_its_countrys_order(registry, address, expected):
    registry.party("a", f"name: A\nlocation: {{address: {{{address}}}}}")
    assert "|".join(map(str, entry_of(registry, "a").place.lines)) == expected


@pytest.mark.parametrize("town", ["Town", "東町"])
def test_no_countrys_order_loses_or_repeats_a_part(town):
    parts = {
        "street": "Street",
        "district": "District",
        "city": town,
        "region": "Region",
        "postal_code": "123",
    }
    for country in pycountry.countries:
        text = " ".join(map(str, address_of(parts | {"country": country.alpha_2}).lines))
        assert [text.count(value) for value in parts.values()] == [1] * 5, (country.alpha_2, text)
        assert "%" not in text


@pytest.mark.parametrize(
    ("record", "day", "name"),
    [
        (
            "name: [{value: Old, date_range: /2026-12-21}, {value: New, date_range: 2026-12-22/}]",
            "2026-12-21",
            "Old",
        ),
        (
            "name: [{value: Old, date_range: /2026-12-21}, {value: New, date_range: 2026-12-22/}]",
            "2026-12-22",
            "New",
        ),
        ("name: [{value: Old, date_range: 1950/2026}, {value: New, date_range: 2026/}]", "2026-12-21", "New"),
        (
            "name: [{value: New, date_range: 2029/}, {value: Old, role: former, date_range: 1950/2028}]",
            "2026-12-21",
            "Old",
        ),
        ("name: [{value: New, date_range: 2029/}, {value: Old, role: former}]", "2026-12-21", "Old"),
        (
            "name: [{value: First, date_range: 1900/1950}, {value: Last, date_range: 1951/2000}, "
            "{value: L, role: acronym}]\ndate_range: 1900/2000",
            "2026-12-21",
            "Last",
        ),
    ],
)
def test_the_name_in_use_follows_the_day(registry, record, day, name):
    registry.party("a", record)
    assert entry_of(registry, "a", day).title() == name


def test_an_identifier_holds_between_its_dates(registry):
    isils = "[{value: ISIL DE-1, date_range: /2028}, {value: ISIL DE-2, date_range: 2029/}]"
    registry.party("a", f"name: A\nidentifier: {isils}")
    assert [entry_of(registry, "a", day).identifiers.isil for day in ("2026-01-01", "2029-01-01")] == [
        "DE-1",
        "DE-2",
    ]


@pytest.mark.parametrize(
    ("statuses", "state"),
    [
        ("{type: Review Status, value: Rejected}", "withdrawn"),
        ("[{type: record status, value: deleted}, {type: record status, value: new, date: 2026}]", "active"),
        ("{type: Record Status, value: Flagged for Deletion}", "active"),
        (
            "[{type: review status, value: approved, date: 2025}, "
            "{type: review status, value: rejected, date: 2024}]",
            "active",
        ),
        ("[{type: record status, value: deleted}, {type: review status, value: approved}]", "withdrawn"),
    ],
)
def test_the_latest_status_of_each_type_counts(registry, statuses, state):
    registry.party("a", f"name: A\nrecord_details: {{status: {statuses}}}")
    assert entry_of(registry, "a").state == state


def test_a_relation_to_a_withdrawn_record_is_not_published_and_its_page_leads_to_its_successor(
    registry, published
):
    registry.party(
        "gone",
        "name: Secret\nlocation: {address: {city: Secretville}}\n"
        "record_details: {status: {type: review status, value: rejected}}",
    )
    registry.party("new", "name: New\nrelation: {type: replaces, target: gone}")
    registry.collection("c", "name: C\nrelation: {type: is owned by, target: gone}")
    outputs = published()
    assert outputs.holding("c", "gone") | outputs.holding("c", "Secret") == set()
    assert "url=/dir/parties/new/" in outputs.text("parties/gone/index.html")
    assert registry.codes() == ["withdrawn-target"]


def test_a_closed_library_is_where_it_last_was_but_an_open_one_that_has_left_is_not(registry):
    places = "location: [{address: {city: First}, date_range: 1900/1950}, "
    places += "{address: {city: Last}, date_range: 1951/2000}]"
    registry.party("closed", f"name: A\ndate_range: 1900/2000\n{places}")
    registry.party("open", f"name: A\n{places}")
    assert [entry_of(registry, key).place.town for key in ("closed", "open")] == ["Last", ""]


def test_an_address_is_never_paired_with_another_buildings_point(registry):
    places = "[{address: {city: Main}}, {address: {city: Annex}, coordinates: '50, 8'}]"
    registry.party("a", f"name: A\nlocation: {places}")
    place = entry_of(registry, "a").place
    assert (place.town, place.point, place.points) == ("Main", None, [("50", "8")])


def test_a_place_and_electronic_addresses_are_inherited_separately(registry):
    registry.party("top", "name: T\nlocation: {address: {city: Top, country: GB}, phone: 01632 960001}")
    registry.party(
        "a",
        "name: A\nlocation: {address: {city: Own, country: DE}}\nrelation: {type: is part of, target: top}",
    )
    registry.party(
        "b",
        "name: B\nlocation: {phone: 01632 960002, coordinates: '0, 0'}\n"
        "relation: {type: is part of, target: top}",
    )
    found = [entry_of(registry, key) for key in "ab"]
    assert [(each.place.town, each.contacts.phones[0].links[0][1]) for each in found] == [
        ("Own", "tel:+441632960001"),
        ("Top", "tel:+441632960002"),
    ]


def test_a_number_in_the_standards_parts_is_dialled(registry):
    parts = "{type: International Access Code, value: '44'}, {type: Area Code, value: '1632'}, "
    parts += "{type: Local Number, value: '960001'}"
    registry.party("a", f"name: A\nlocation: {{electronic_address: {{part: [{parts}]}}}}")
    assert entry_of(registry, "a").contacts.phones[0].links == (("+44 1632 960001", "tel:+441632960001"),)


@pytest.mark.parametrize(
    ("relations", "owner", "town"),
    [
        ("{type: is managed by, target: closed}, {type: is owned by, target: open}", "closed", "Open"),
        ("{type: is owned by, target: closed}, {type: is managed by, target: open}", None, "Open"),
        ("{type: is owned by, target: closed}, {type: is owned by, target: open}", None, "Open"),
        ("{type: is owned by, target: planned}", "planned", ""),
        ("{type: is owned by, target: closed-branch}", "closed-branch", ""),
        ("{type: is part of, target: whole}", "closed", ""),
        ("{type: is part of, target: ended}", "ended", ""),
        ("{type: is owned by, target: closed, date_range: /2020}", "closed", ""),
        (
            "{type: is owned by, target: closed, date_range: /2020}, {type: is owned by, target: open}",
            None,
            "Open",
        ),
    ],
)
def test_a_service_is_not_open_if_whoever_is_responsible_for_it_is_not(registry, relations, owner, town):
    for key, dates in (("open", "1950/"), ("closed", "1950/2020"), ("planned", "2030/")):
        registry.party(key, f"name: P\ndate_range: {dates}\nlocation: {{address: {{city: {key.title()}}}}}")
    registry.party("closed-branch", "name: B\nis_active: false\nrelation: {type: is part of, target: open}")
    registry.service("ended", "name: E\nis_active: false")
    registry.service("whole", "name: W\nrelation: {type: is owned by, target: closed}")
    registry.service(
        "s", f"name: S\nrelation: [{relations}]\nservice_times: {{hours: {{day: mon, open: 09:00-17:00}}}}"
    )
    entry = entry_of(registry, "s")
    assert (entry.status.inactive_owner and entry.status.inactive_owner.key) == owner
    assert (entry.hours.own.is_in_force, entry.place.town) == (owner is None, town)


def test_parts_that_form_a_circle_until_some_date_are_all_published(registry, published):
    for key, other in ("ab", "ba"):
        relation = f"{{type: is part of, target: {other}, date_range: /2040}}"
        registry.collection(key, f"name: {key}x\nidentifier: ISCI [DE-1]{key}\nrelation: {relation}")
    assert all(f"ISCI [DE-1]{key}" in published().text("isci/de-1/index.html") for key in "ab")


def test_a_quote_is_denied_when_the_owner_has_closed(facts_registry):
    text = facts_registry.run("quote", "quay-room").out
    assert "deny\n  The owner or manager of this service, Old Quay Library, has closed." in text


def test_an_isil_that_will_pass_to_another_library_leads_to_its_holder_of_today(registry, published):
    registry.party("now", "name: Now\nidentifier: {value: ISIL DE-1, date_range: /2028}")
    registry.party("later", "name: Later\nidentifier: {value: ISIL DE-1, date_range: 2029/}")
    registry.collection("c", "name: C\nrelation: {type: is owned by, target: {authority: ISIL, value: DE-1}}")
    assert published().rows["c"]["relation"] == "is owned by: now"


def test_a_collection_that_is_located_outside_the_registry_is_not_at_its_owners_address(registry):
    registry.party("owner", "name: O\nlocation: {address: {city: Here}, email: desk@example.org}")
    elsewhere = "{type: is located at, target: {authority: ISIL, value: DE-1}}"
    registry.collection("c", f"name: C\nrelation: [{elsewhere}, {{type: is owned by, target: owner}}]")
    entry = entry_of(registry, "c")
    assert (entry.place.town, entry.contacts.emails) == ("", ["desk@example.org"])


def test_a_town_does_not_take_the_country_of_an_address_in_another_town(registry):
    box = "{type: mailing address, address: {po_box: '12', city: Berlin, country: DE}}"
    registry.party("a", f"name: A\nlocation: [{box}, {{address: {{city: Paris}}, phone: 030 1234567}}]")
    entry = entry_of(registry, "a")
    assert (entry.place.town, entry.place.country, entry.contacts.phones[0].links[0][1]) == (
        "Paris",
        "",
        None,
    )


def test_in_the_year_of_a_move_the_new_place_replaces_the_old_once_it_has_begun(registry):
    old = "{date_range: 1950/2026, address: {city: Old}, coordinates: '50, 8', phone: +44 1632 960001}"
    registry.party("a", f"name: A\nlocation: [{old}, {{date_range: 2026-03/, address: {{city: New}}}}]")
    found = (entry_of(registry, "a", day) for day in ("2026-02-28", "2026-03-01"))
    facts = [(each.place.town, len(each.place.points), len(each.contacts.phones)) for each in found]
    assert facts == [("Old", 1, 1), ("New", 0, 0)]


def test_a_closed_branch_has_its_last_name_and_not_its_parents_later_address(registry):
    registry.party("top", "name: T\nlocation: {date_range: 2021/, address: {city: Later}}")
    names = "[{value: First, date_range: 1900/1950}, {value: Last, role: former, date_range: 1950/1970}]"
    relations = "[{type: is part of, target: top}, {type: is replaced by, target: top, date_range: 1970}]"
    registry.party("a", f"name: {names}\ndate_range: 1900/1970\nrelation: {relations}")
    entry = entry_of(registry, "a")
    assert (entry.title(), entry.place.town, entry.place.source) == ("Last", "", None)
    assert [each.key for each in entry.status.successors] == ["top"]


def test_the_hours_of_a_planned_service_are_marked_on_its_partys_page(registry, published):
    registry.party("a", "name: A\nrelation: {type: manages, target: s}")
    registry.service(
        "s", "name: Desk\ndate_range: 2029/\nservice_times: {hours: {day: mon, open: 09:00-17:00}}"
    )
    assert published().page("a").find(".//*[@id='hours']/h3").text_content() == "Desk Planned"
