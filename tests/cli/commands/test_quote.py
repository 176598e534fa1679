import json
import random
import re
import shlex
from datetime import date, timedelta

import pytest
import yaml

from repertory.cli.commands import quote as command
from repertory.entries.builder import Entries
from repertory.model.service.choices import Choices
from repertory.model.service.quotes import quote
from repertory.model.service.rules import terms_of
from repertory.source.folder import read_folder
from tests.needs import PROJECT, shared
from tests.registries import Folder, run

SERVICES = yaml.safe_load((PROJECT / "tests/quote_cases.yaml").read_text(encoding="utf-8"))
CASES = [(key, case) for key, service in SERVICES.items() for case in service["cases"]]
IN_JAVASCRIPT = """async asks => {
    const {quote} = await import('./quote.js');
    return JSON.stringify(JSON.parse(asks).map(([terms, request]) => quote(terms, request)));
}"""


@pytest.fixture(scope="module")
def services(tmp_path_factory):
    folder = Folder(tmp_path_factory.mktemp("services"))
    for key, service in SERVICES.items():
        elements = {name: value for name, value in service.items() if name != "cases"}
        folder.service(key, yaml.safe_dump({"name": key, **elements}))
    folder.party("harbour", "name: Harbour\nidentifier: ISIL AU-X\nrelation: {type: manages, target: supply}")
    folder.collection("logbooks", "name: Logbooks\nidentifier: ISCI [AU-X]Logs")
    folder.collection("charts", "name: Charts\nrelation: {type: is part of, target: logbooks}")
    folder.collection("novels", "name: Novels")
    folder.activity("scanning", "name: Scanning")
    folder.party("fen-consortium", "name: Fen Consortium")
    folder.party("fen-library", "name: Fen Library\nrelation: {type: is member of, target: fen-consortium}")
    folder.party("fen-branch", "name: Fen Branch\nrelation: {type: is part of, target: fen-library}")
    ended = "{type: is member of, target: fen-library, date_range: /2020}"
    folder.party("left-fen", f"name: Former Member\nrelation: {ended}")
    folder.party(
        "rebuilt", "name: Rebuilt\nservice_times: {suspension: {date_range: 2027, notes: Rebuilding}}"
    )
    folder.party("closing", "name: Closing Library\ndate_range: 2000/2030")
    return folder


@pytest.fixture(scope="module")
def answered(services):
    """For each case: the command's answer, and the terms and request that it evaluated."""
    source, asked = read_folder(services.root), []
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SOURCE_DATE_EPOCH", "1797854400")
        patch.setattr(command, "load_valid_registry", lambda root: source)  # read once, not once a case
        patch.setattr(command, "evaluate", lambda *ask: asked.append(ask) or quote(*ask))
        results = [services.run("quote", key, *shlex.split(c["ask"]), "--format", "json") for key, c in CASES]
    return [json.loads(result.out) for result in results], asked


@pytest.fixture
def in_javascript(page, serve):
    page.goto(serve(PROJECT / "templates/static/js") + "quote.js")
    return lambda asks: json.loads(page.evaluate(IN_JAVASCRIPT, json.dumps(asks)))


def pinned(answer, case):
    found = {
        "ask": case["ask"],
        "decision": answer["decision"],
        "total": answer["total"],
        "notices": [notice["code"] for notice in answer["notices"]],
        "levels": [offer["service_level"] for offer in answer["offers"]],
        "conditions": [condition["condition"] for condition in answer["conditions"]],
        "attributes": answer["attributes"],
        "users": [offer["for"] for offer in answer["offers"]],
    }
    return case | {name: found[name] for name in case.keys() - {"says"}}


@pytest.mark.parametrize("number", range(len(CASES)), ids=[f"{key} {case['ask']}" for key, case in CASES])
def test_the_command_answers_each_case_of_the_table(answered, number):
    case = CASES[number][1]
    assert pinned(answered[0][number], case) == case
    assert case.get("says", "") in " ".join(answered[0][number]["reasons"])


def test_the_calculator_answers_each_case_of_the_table(answered, in_javascript):
    for answer, (_, case) in zip(in_javascript(answered[1]), CASES, strict=True):
        assert pinned(answer, case) == case


def test_both_give_the_same_whole_answer_to_random_requests(services, in_javascript):
    registry, dice, asks = read_folder(services.root).registry, random.Random(2146), []
    entries = Entries(registry, date(2026, 1, 1))
    for service in map(registry.get, SERVICES):
        terms = terms_of(service, registry, entries.timetables.calendar(service))
        choices = Choices(service, registry, entries.day)
        for _ in range(60):
            words = {part: [c.word for c in listed] + ["other"] for part, listed in choices.by_part.items()}
            stated = {part: dice.sample(w, dice.choice([1, 1, 2])) for part, w in words.items()}
            request = {
                "target": {p: choices.tokens(p, w) for p, w in stated.items() if dice.random() < 0.8},
                "quantities": {
                    u: str(dice.randrange(12000) / 100) for u in choices.units if dice.random() < 0.9
                },
                "conditions": {dice.randint(1, 6): dice.random() < 0.5},
                "day": str(
                    date(dice.choice([2015, 2019, 2027, 2028, 2030]), 12, 20) + timedelta(dice.randrange(250))
                ),
            }
            asks.append((terms, request))
    answers = [quote(*ask) for ask in asks]
    assert len({answer["decision"] for answer in answers}) == 4
    assert in_javascript(asks) == answers


@pytest.mark.parametrize(
    ("ask", "says"),
    [
        ("flat-or-by-page", "The total depends on the quantity"),
        ("flat-or-by-page --quantity page=20", "The total is 15.00 EUR."),
        ("flat-or-by-page", "Charges under policy 2 (by-page):"),
    ],
)
def test_the_text_tells_several_offers_apart(services, ask, says):
    assert says in services.run("quote", *ask.split()).out


def test_45_photocopied_pages_by_mail_cost_22_50_in_the_example():
    ask = "--function copy --user-category library --service-level normal --product photocopy"
    ask += " --delivery-method mail --quantity page=45 --on 2026-12-21 --format json"
    answer = json.loads(run("-C", shared("example"), "quote", "harbour-document-supply", *ask.split()).out)
    assert (answer["decision"], answer["total"]) == ("permit", {"AUD": "22.50"})
    assert [line["amount"] for line in answer["lines"]] == ["5.00", "10.50", "5.00", "2.00"]
    assert [times["time_zone"] for times in answer["service_times"]] == ["Australia/Hobart"]


def test_the_registrys_algorithm_holds_where_the_service_names_none(registry):
    registry.service("desk", "name: Desk\naccess_policy: [{effect: deny}, {effect: permit}]")
    assert registry.run("quote", "desk").out.startswith("Desk: deny")
    registry.write("registry.yaml", "policy_combining_algorithm: Permit Overrides")
    assert registry.run("quote", "desk").out.startswith("Desk: permit")


def test_weekly_hours_are_shown_and_do_not_change_the_decision(registry):
    times = (
        "{hours: {day: [mon-sun, holiday], open: closed}, suspension: {date_range: 1900, notes: Flooded.}}"
    )
    registry.service("desk", f"name: Desk\naccess_policy: {{effect: permit}}\nservice_times: {times}")
    text = registry.run("quote", "desk").out
    for words in ("Desk: permit", "Mon-Sun  closed", "Public holidays closed", "Suspended 1900: Flooded."):
        assert words in text


def test_the_default_day_is_the_clocks_in_the_services_zone_and_not_the_last_commits(registry, monkeypatch):
    registry.service("desk", "name: Desk\nlocation: {address: {country: JP}}\ndate_range: /2026")
    registry.commit("2024-01-10")
    monkeypatch.setattr(command.time, "time", lambda: 1798750800)  # 31 December 2026, 21:00 UTC
    answer = json.loads(registry.run("quote", "desk", "--format", "json").out)
    assert (answer["day"], answer["decision"]) == ("2027-01-01", "deny")


def test_every_case_of_the_table_can_be_said_in_words(services, answered, monkeypatch):
    source = read_folder(services.root)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1797854400")
    monkeypatch.setattr(command, "load_valid_registry", lambda root: source)
    for (key, case), answer in zip(CASES, answered[0], strict=True):
        text = services.run("quote", key, *shlex.split(case["ask"])).out
        assert text.startswith(f"{key}: {answer['decision']}")
        assert all(reason in text for reason in answer["reasons"])
        assert answer["reasons"] or answer["decision"] != "deny"


@pytest.mark.parametrize(
    ("ask", "code", "words"),
    [
        ("supply --function copy --user-category researcher", 0, "on this condition: For private study."),
        (
            "supply --function loan --user-category library",
            0,
            "may deny it, depending on --target-collection",
        ),
        ("supply --function copy --user-category library --product 'Digital copy'", 0, "5.00 AUD"),
        ("supply --function lone", 0, 'Did you mean --function "loan"?'),
        ("supply --quantity sheet=3", 0, "It counts: page"),
        ("members --user-category library --target-party fen-library", 0, "and the party Fen Consortium:"),
        ("rush-levy --user-category library", 0, "The total is 12.00 USD."),
        ("max-pages --function copy", 0, "Maximum Pages: 50"),
        ("supply --on 01/07/2019", 2, "2019-07-01 or 2019-01-07"),
        ("supply --on 2027-02-29", 2, "no such day"),
        ("supply --on 2019-07", 2, "not a single day"),
        *((f"supply --on={bad}", 2, "year-month-day") for bad in ("", "tomorrow", "0000-01-01", "--07-01")),
        ("suply", 1, "Did you mean supply?"),
        ("harbour", 1, "Its services are: supply"),
        ("supply --product film", 1, "Its products are: photocopy, scan"),
        ("supply --condition 1=yes", 1, "These policies have one: 3."),
        ("supply --condition maybe", 2, "3=yes"),
        ("supply --quantity page=1 --quantity pages=2", 2, "twice"),
        *((f"supply --quantity {bad}", 2, "page=45") for bad in ("45", "page=-1", "page=NaN", "page=1e999")),
    ],
)
def test_the_user_is_told_what_to_do_next(services, ask, code, words):
    result = services.run("quote", *shlex.split(ask))
    assert result.code == code
    assert words in " ".join(result.text.replace("│", " ").split())


def test_the_manuals_examples_are_valid_and_cost_what_it_says(registry):
    manual = (PROJECT / "docs/contributor/hours-and-fees.md").read_text(encoding="utf-8")
    registry.party("isarbogen-library", "name: Library")
    registry.collection("herbals", "name: Herbals")
    for key, example in zip(
        ("hours", "rules", "fees"), re.findall("```yaml(.*?)```", manual, re.S), strict=True
    ):
        registry.service(key, example)
    assert registry.codes() == []
    ask = "fees --product photocopy --delivery-method mail --quantity page=45 --format json"
    assert f"= EUR {json.loads(registry.run('quote', *ask.split()).out)['total']['EUR']}." in manual
