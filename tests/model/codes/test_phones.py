import random
import re

import phonenumbers
import pytest
from phonenumbers import PhoneNumberFormat

from repertory.model.codes.phones import DialledPart, dialled_parts


def dialled(typed, country):
    parts = dialled_parts(typed, country)
    assert "".join(part.text for part in parts) == typed
    return [part.uri.removeprefix("tel:") for part in parts if part.uri]


@pytest.mark.parametrize(
    ("typed", "country", "number"),
    [
        ("01632 960101", "GB", "+441632960101"),
        ("01632-960-101", "GB", "+441632960101"),
        ("(01632) 960101", "GB", "+441632960101"),
        ("07700 900123", "GB", "+447700900123"),
        ("0044 (0)1632 960001", "GB", "+441632960001"),
        ("0044 (0)1632 960001", None, "+441632960001"),
        ("011 44 1632 960001", "US", "+441632960001"),
        ("(+44) 1632 960001", "FR", "+441632960001"),
        ("(217) 555-0100", "US", "+12175550100"),
        ("1.217.555.0100", "US", "+12175550100"),
        ("030/1234567", "DE", "+49301234567"),
        ("033203 / 12345", "DE", "+493320312345"),
        ("089 28638-2322", "DE", "+4989286382322"),
        ("+49 (0)89 / 28638 - 0", "DE", "+4989286380"),
        ("089-28638-2322", "DE", "+4989286382322"),
        ("030 123 456 07", "DE", "+493012345607"),
        ("06/4989249", "IT", "+39064989249"),
        ("+39 0649891", "IT", "+390649891"),
        ("+39 (0)6 4989249", None, "+39064989249"),
        ("06-4989-2490", "IT", "+390649892490"),
        ("01 99 00 01 02", "FR", "+33199000102"),
        ("(495) 123-45-67", "RU", "+74951234567"),
        ("٠١٦٣٢ ٩٦٠١٠١", "GB", "+441632960101"),
        ("＋８１　３－１２３４ー５６７８", None, "+81312345678"),
        ("0808 157 0123", "GB", "+448081570123"),
        ("1-800-555-0100", "US", "+18005550100"),
        ("+800 1234 5678", None, "+80012345678"),
        ("+1 217 555 0100 ext. 12", None, "+12175550100;ext=12"),
        ("217-555-0100x12", "US", "+12175550100;ext=12"),
        ("03-1234-5678（内線273）", "JP", "+81312345678;ext=273"),
    ],
)
def test_a_whole_number_is_one_link(typed, country, number):
    assert dialled_parts(typed, country) == (DialledPart(typed, f"tel:{number}"),)


@pytest.mark.parametrize(
    ("typed", "country", "numbers"),
    [
        ("+44 1632 960001/2", "GB", ["+441632960001"]),
        ("01632 960001-3", "GB", ["+441632960001"]),
        ("01632 960001 / 960002", "GB", ["+441632960001"]),
        ("089 28638-2322/-2323", "DE", ["+4989286382322"]),
        ("03-1234-5678～9", "JP", ["+81312345678"]),
        ("217 555 0100 ext. 12/13", "US", ["+12175550100"]),
        ("Desk: 01632 960001 (9.00-17.00)", "GB", ["+441632960001"]),
        ("030 1234567 (0830-1700)", "DE", []),
        ("030 1234567, Mo 08.30-17.00", "DE", ["+49301234567"]),
        ("01632 960001 or 01632 960002", "GB", ["+441632960001", "+441632960002"]),
        ("01632 960001 01632 960002", "GB", ["+441632960001", "+441632960002"]),
        ("020 7946 0001 020 7946 0002", "GB", ["+442079460001", "+442079460002"]),
        ("030/1234567 / 030/7654321", "DE", ["+49301234567", "+49307654321"]),
        ("+44 1632 960001/+1 217 555 0100", None, ["+441632960001", "+12175550100"]),
        ("+33 1 99 00 12 34, 01 99 00 12 35", "GB", ["+33199001234"]),
    ],
)
def test_only_the_whole_numbers_in_a_text_are_linked(typed, country, numbers):
    assert dialled(typed, country) == numbers


@pytest.mark.parametrize(
    ("typed", "country"),
    [
        ("", "GB"),
        ("01632 960101", None),
        ("01632 960101", "AQ"),
        ("960101", "GB"),
        ("+33, then 01 99 00 12 35", "GB"),
        ("01632 96010", "GB"),
        ("01632 9601011", "GB"),
        ("+44 1632 96000/2", "GB"),
        ("555-0100", "US"),
        ("999-999-9999", "US"),
        ("28638-2322", "DE"),
        ("+39 06 1234567-8", "IT"),
        ("+39 06 1234567/68", "IT"),
        ("06 4989-2490 2491", "IT"),
        ("030 1234567/8", "DE"),
        ("089 28638-2322-23", "DE"),
        ("030 1234567 9-17", "DE"),
        ("030 12345 9:00", "DE"),
        ("030 12345XX", "DE"),
        ("01 53410 DW 252", "AT"),
        ("0800 1234 BUCH", "DE"),
        ("1-800-LIBRARY", "US"),
        ("13 12 34", "AU"),
        ("IT-0649891", "IT"),
        ("closed until 2031-01-15", "DK"),
        ("01632 960101, " * 1000, "GB"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_doubtful_number_has_no_link(typed, country):
    assert dialled(typed, country) == []


def test_the_example_numbers_of_every_country_are_linked_as_they_are_printed():
    left_out = {"KP", "TA"}  # The first example cannot be called from abroad, and TA is not in ISO 3166.
    for country in sorted(phonenumbers.SUPPORTED_REGIONS - left_out):
        number = phonenumbers.example_number(country)
        expected = phonenumbers.format_number(number, PhoneNumberFormat.E164)
        for form in (PhoneNumberFormat.NATIONAL, PhoneNumberFormat.INTERNATIONAL):
            typed = phonenumbers.format_number(number, form)
            assert dialled(typed, country) == [expected], (typed, country)


def test_any_text_is_kept_and_every_address_is_well_formed():
    pick = random.Random(3966)
    pieces = ["+44", "0", "030", "1632", "960001", "٣", "²", "ext", *" " * 4, *"()/-.,x\n"]
    for _ in range(3000):
        typed = "".join(pick.choices(pieces, k=pick.randint(1, 12)))
        for number in dialled(typed, pick.choice(["GB", "DE", "IT", None])):
            assert re.fullmatch(r"\+[1-9][0-9]{5,14}(;ext=[0-9]+)?", number), typed
