"""A suggested fix gives the value that was meant, and removes the finding."""

import random
import re
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from repertory.checks import RECORD_RULES
from repertory.model.settings import Settings
from repertory.source.record_file import read_record
from repertory.source.schema.normalize import Normalizer

PLACES = {
    "time zone": 'service_times:\n  hours: {day: mon, open: "09:00-17:00"}\n  time_zone: VALUE',
    "open": "service_times:\n  hours:\n    day: mon\n    open: VALUE",
    "day": 'service_times:\n  hours:\n    open: "09:00-17:00"\n    day: VALUE',
    "amount": "service_description:\n  obligation:\n    charge_type: service charge\n"
    "    charge:\n      currency: GBP\n      amount: VALUE",
    "count": "collection_profile:\n  number_of_units: VALUE",
    "identifier": "identifier: VALUE",
    "isil": "identifier:\n  authority: ISIL\n  value: VALUE",
    "dates": "date_range: VALUE",
    "date": "date_range:\n  start: VALUE",
    "language": "language: VALUE",
    "subject": "subject: VALUE",
    "website": "location:\n  website: VALUE",
    "email": "location:\n  email: VALUE",
    "coordinates": "location:\n  coordinates: VALUE",
    "latitude": "location:\n  coordinates:\n    longitude: 20\n    latitude: VALUE",
    "country": "location:\n  address:\n    country: VALUE",
    "address": "location:\n  address:\n    VALUE",
}
_FOLDERS = {"count": "collections", "identifier": "collections"}
_SUGGESTION = re.compile(
    r"(?:.*(?:[Ww]rite(?: it as|:)?|The code for .* is)|(?:Put|Use|Write|If they|If it|Lat)[^:]*:) "
    r"(?!the |a |an |only |it |its |year-|degrees )(.+?)(?:\.|, if that is what you mean\..*)?"
)
_ARABIC, _WIDE = (str.maketrans("0123456789", digits) for digits in ("٠١٢٣٤٥٦٧٨٩", "０１２３４５６７８９"))


def read(place, value):
    text = "name: Mill\n" + PLACES[place].replace("VALUE", value) + "\n"
    file = f"records/{_FOLDERS.get(place, 'services')}/mill.yaml"
    record, findings, _ = read_record(file, text.encode(), Normalizer(Settings(text_language="eng")))
    return record.data, [*findings, *(finding for rule in RECORD_RULES for finding in rule(record))]


def suggested(finding):
    """The values that a person would copy from the fix."""
    found = [match[1] for line in finding.fix.split("\n") if (match := _SUGGESTION.fullmatch(line))]
    choices = [re.split(r" or |, (?=\w+/)", each) if " or " in each else [each] for each in found]
    return [choice for each in choices for choice in each]


def mistakes(pick):
    """Yields a place, what was typed there, and what was meant."""
    whole, cents, year = pick.randint(1, 999), pick.randint(10, 99), pick.randint(1500, 1999)
    day, month, hour = pick.randint(1, 28), pick.randint(1, 12), pick.randint(1, 6)
    price, count, host = f"{whole}.{cents}", whole * 1000 + cents, f"site{whole}.example.org"
    isil, date = f"{pick.choice(['GB', 'DE', 'IT'])}-X{whole}", f"{year}-{month:02}-{day:02}"
    opening, closing = pick.choice(["“”", "„“", "«»", "‘’", "「」"])
    for typed in (
        f"£{price}",
        f"{whole},{cents} €",
        f"EUR {price}",
        f"{whole}€{cents}",
        price.translate(_WIDE),
    ):
        yield "amount", typed, price
    for typed in (f"{cents}p", f"{cents} cents", f"{cents}¢ per page", f"$.{cents}"):
        yield "amount", typed, f"0.{cents}"
    for mark in ",. '":
        yield "amount", f"{count:,}".replace(",", mark), str(count)
        yield "count", f"about {count:,} volumes".replace(",", mark), str(count)
    yield "amount", f"{count:,}.50".translate(str.maketrans(",.", ".,")), f"{count}.50"
    yield "count", f"{whole}.5 million", f"{whole}500000"
    for separator in (" - ", " ", "_", " -", " – "):
        yield "isil", isil.replace("-", separator), isil
        yield "identifier", f"ISCI [{isil.replace('-', separator)}]Maps", f"ISCI [{isil}]Maps"
    yield "isil", isil[:2].lower() + isil[2:], isil
    for typed in (f"{day}.{month}.{year}", f"{month}/{day}/{year}", date.translate(_ARABIC)):
        yield "date", typed, date
    for typed in (f"{year}-{year + day}", f"{year} – {year + day}", f"{year + day}/{year}"):
        yield "dates", typed, f"{year}/{year + day}"
    for typed in (str(year), f"{year}-present", f"{year}/now", f"{opening}{year}/{closing}"):
        yield "dates", typed, f"{year}/"
    for typed in (
        host,
        f"https://https://{host}",
        f"https//{host}",
        f"https://{host} (English)",
        f"https://{host},",
    ):
        yield "website", typed, f"https://{host}"
    yield "website", f"https://{host}/?a=1; https://{host}/b", f'["https://{host}/?a=1", https://{host}/b]'
    for typed in (
        f"mailto:ask@{host}",
        f"ask (at) {host}",
        f"Ann <ask@{host}>",
        f"ask＠{host}",
        f"ask@{host}.",
    ):
        yield "email", typed, f"ask@{host}"
    yield "latitude", f"{cents // 2},{cents} S", f"-{cents // 2}.{cents}"
    yield "coordinates", f"{100 + hour}.5, {day}.5", f"{day}.5, {100 + hour}.5"
    yield "open", f"9am-{hour}pm", f"09:00-{hour + 12}:00"
    yield "open", f"9.30 - {hour + 12}.00", f"09:30-{hour + 12}:00"
    yield "day", pick.choice(["Monday to Friday", "Mon.-Fri."]), "mon-fri"
    yield "subject", f"{opening}Mills {whole}{closing}", f"Mills {whole}"
    yield (
        "address",
        f"street{pick.choice([':', '：', ':' + chr(160)])}{whole} Mill Lane",
        f"street: {whole} Mill Lane",
    )
    yield "country", *pick.choice([("England", "GB"), ("Deutschland", "DE"), ("ＪＰ", "JP")])
    yield "language", *pick.choice([("Welsh", "wel"), ("English, Welsh", "[eng, wel]")])
    zones = [
        ("BST", "Europe/London"),
        ("IST", "Asia/Kolkata"),
        ("IST", "Europe/Dublin"),
        ("Italy", "Europe/Rome"),
    ]
    zones += [
        ("GMT+1", "Europe/Paris"),
        ("UTC-5", "America/New_York"),
        ("EST", "America/New_York"),
        ("ET", "America/New_York"),
        ("PT", "America/Los_Angeles"),
        ("PT", "Europe/Lisbon"),
    ]
    yield "time zone", *pick.choice([*zones, ("Etc/GMT+1", "Europe/Berlin"), ("Europe/Roma", "Europe/Rome")])


def test_every_suggested_fix_removes_its_finding_and_one_of_them_is_what_was_meant():
    pick = random.Random(2146)
    for place, typed, meant in (mistake for _ in range(25) for mistake in mistakes(pick)):
        (finding,) = read(place, typed)[1]
        fixed = [read(place, value) for value in suggested(finding)]
        assert read(place, meant)[0] in [data for data, _ in fixed], (typed, finding.fix)
        assert finding.code not in [each.code for _, findings in fixed for each in findings], (
            typed,
            finding.fix,
        )


@pytest.mark.parametrize(
    ("place", "typed", "values"),
    [
        ("amount", "50p", ["0.50"]),
        ("amount", "1,500", ["1500", "1.50"]),
        ("amount", "Rs. 50", ["50"]),
        ("amount", "Rp15.000,00", ["15000.00"]),
        ("amount", "free", ["0"]),
        ("amount", "0.50p", ["0.50", "0.0050"]),
        ("amount", "50 Rp.", ["50", "0.50"]),
        ("amount", "5 S", []),
        ("email", "ann smith@example.org", []),
        (
            "website",
            "https://a.example.orghttps://b.example.org",
            ["[https://a.example.org, https://b.example.org]"],
        ),
        (
            "website",
            "https://a.example.org/ or b.example.org",
            ["[https://a.example.org/, http://b.example.org]"],
        ),
        ("website", "https://example.org/x”", ["https://example.org/x"]),
        *(("amount", typed, []) for typed in ("5k", "1-2", "10%", "1½", "on request")),
        *(("count", typed, []) for typed in ("12 m", "10-20", "3.5")),
        ("isil", "GB - XSp", ["GB-XSp"]),
        ("isil", "GB-X Sp", []),
        ("time zone", "IST", ["Asia/Jerusalem", "Europe/Dublin", "Asia/Kolkata"]),
        ("time zone", "Europe/Munich", []),
    ],
)
def test_advice_gives_all_the_choices_and_never_a_guess(place, typed, values):
    (finding,) = read(place, typed)[1]
    assert suggested(finding) == values


@pytest.mark.parametrize(
    ("typed", "offset"), [("BST", 1), ("GMT+1", 1), ("UTC−5", -5), ("Eastern", -5), ("MEZ", 1), ("+09:00", 9)]
)
def test_the_zones_that_are_suggested_have_the_offset_that_was_typed(typed, offset):

    zones = suggested(read("time zone", typed)[1][0])
    assert zones
    for zone in zones:
        assert timedelta(hours=offset) in [
            ZoneInfo(zone).utcoffset(datetime(2026, month, 15)) for month in (1, 7)
        ]


@pytest.mark.parametrize(
    ("typed", "line", "character"),
    [
        ("name: Mill\nlocation:\n\xa0\xa0phone: 1", 3, "U+00A0 (no-break space)"),
        ("name: Mill\nsubject:\n\xa0\xa0- a\n\xa0\xa0- b", 3, "U+00A0 (no-break space)"),
        ("name:\n  - value: Mill\n\u3000\u3000date_range: 1888/1954", 3, "U+3000 (ideographic space)"),
        ("\u200bname: Mill", 1, "U+200B (zero width space)"),
        ("nаme: Mill", 1, "U+0430 (cyrillic small letter a)"),
        ("name：Mill", 1, "U+FF1A (fullwidth colon)"),
        ("name: Mill\nlocation:\n  fax: -", 3, "U+002D (hyphen-minus)"),
        ("name: Mill\ndate_range: ١٨٨٨/", 2, "U+0661 (arabic-indic digit one)"),
        ("name: Mill\nrelation: {type: is part of, target: mill\u200b}", 2, '"mill<U+200B>"'),
    ],
)
def test_a_message_names_the_character_that_is_the_cause(registry, typed, line, character):
    registry.party("mill", typed.encode())
    (finding,) = registry.findings()
    assert (finding["line"], character in finding["message"]) == (line, True)


@pytest.mark.parametrize(
    "files",
    [("Mill", "mill"), ("DE/mill", "de/mill"), ("mühle", "mu\u0308hle"), ("aux", "mill")],
)
def test_files_that_another_system_cannot_hold_get_a_warning(registry, files):
    for number, file in enumerate(files):
        registry.party(file, f"key: key-{number}\nname: Library {number}")
    assert registry.codes() == ["unportable-file-name"]
