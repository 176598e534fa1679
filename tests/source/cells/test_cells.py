"""Cells as people type them. `None` stands for a cell that is reported, and gives no value."""

import random

import pytest

from repertory.model.finding import InputError
from repertory.source.cells import codes, contacts, coordinates, dates, hours, numbers, text
from repertory.source.schema.times import read_days, read_time_range


def assert_reads(read, cell, expected):
    reading = read(cell)
    assert list(reading.values) == (
        expected if isinstance(expected, list) else [expected] if expected else []
    )
    assert reading.values or reading.doubt


def cases(table):
    return pytest.mark.parametrize(("cell", "expected"), table.items(), ids=list(table))


@cases(
    {
        "1920 - 1970": "1920/1970",
        "c. 1868-1895": "1868/1895",
        "ca. 1900–ca. 2006": "1900/2006",
        "1 March 1902": "1902-03-01",
        "May 31, 1836": "1836-05-31",
        "1862 - 16 May 1916": "1862/1916-05-16",
        "3-5 May 1902": "1902-05-03/1902-05-05",
        "March - May 1902": "1902-03/1902-05",
        "1914-18": "1914/1918",
        "2012-": "2012/",
        "1990 to present": "1990/",
        "1850s-1960s": "1850/1969",
        "18th-19th century": "1700/1899",
        "1880-2016 (bulk 1969-2016)": "1880/2016",
        "1928, 1940-1991": ["1928", "1940/1991"],
        "1782-01-1903-09-28; 1964-1966": ["1782-01/1903-09-28", "1964/1966"],
        "1888/1954": "1888/1954",
        "1. März 1902": "1902-03-01",
        "1er février 1902": "1902-02-01",
        "3 de mayo de 1902": "1902-05-03",
        "2011/10/1 0:00:00": "2011-10-01",
        "平成23年10月1日": "2011-10-01",
        "1998.0": "1998",
        "40817": "2011-10-01",
        "1970-1920": None,
        "30 February 1998": None,
        "01/02/03": None,
        "1941-198": None,
        "Various dates": None,
    }
)
def test_dates(cell, expected):
    assert_reads(dates.date_ranges, cell, expected)


def test_what_a_range_cannot_say_is_worth_a_note():
    noted = [
        dates.date_ranges(cell).worth_a_note for cell in ("c. 1900", "1880s", "1900 (bulk 1900)", "1900-1910")
    ]
    assert noted == [True, True, True, False]


def test_a_column_shows_whether_its_days_or_its_months_come_first():
    assert dates.order_of(["01/02/2024", "13/02/2024"], "Opened") == "day-first"
    assert dates.order_of(["01/02/2024", "02/13/2024"], "Opened") == "month-first"
    assert dates.order_of(["01.02.2024", "05/05/2024", "1998"], "Opened") == "day-first"
    with pytest.raises(InputError, match='both "13/02/2024" and "02/13/2024"'):
        dates.order_of(["13/02/2024", "02/13/2024"], "Opened")


@cases(
    {
        "9.30am - 1pm, 2pm-5pm": ["09:30-13:00", "14:00-17:00"],
        "Closed": "closed",
        "geschlossen": "closed",
        "10-1 & 2-5": ["10:00-13:00", "14:00-17:00"],
        "9h-12h30 / 14h-18h": ["09:00-12:30", "14:00-18:00"],
        "9-5 (closed for lunch 1-2)": ["09:00-13:00", "14:00-17:00"],
        "9 a.m. to noon": "09:00-12:00",
        "1-5 pm": "13:00-17:00",
        "11-7pm": "11:00-19:00",
        "8-8": "08:00-20:00",
        "0900-1700": "09:00-17:00",
        "10am-midnight": "10:00-24:00",
        "07:00-02:00": "07:00-02:00",
        "午前9時半～午後5時": "09:30-17:00",
        "24 hours": "00:00-24:00",
        "00:00": None,
        "1:00-18:00": None,
        "09:00-05:00": None,
        "7-9": None,
        "25:00-26:00": None,
        "10-4 in summer": None,
    }
)
def test_a_days_hours(cell, expected):
    assert_reads(hours.of_a_day, cell, expected)


def week(cell):
    return "; ".join(
        f"{','.join(part['day'])} {','.join(part['open'])}" for part in hours.of_a_week(cell).values
    )


@cases(
    {
        "Mon & Wed 10-6; Sat noon-4": "mon,wed 10:00-18:00; sat 12:00-16:00",
        "Mo-Fr 9-17 Uhr": "mon-fri 09:00-17:00",
        "Di, Do 10-12 und 14-18 Uhr, So geschlossen": "tue,thu 10:00-12:00,14:00-18:00; sun closed",
        "Tue. & Thu., Noon-8; Sun., 1-5": "tue,thu 12:00-20:00; sun 13:00-17:00",
        "Monday: 9am-5pm\nTuesday: Closed": "mon 09:00-17:00; tue closed",
        "Daily 9-5, closed Mon": "mon closed; tue-sun 09:00-17:00",
        "9-5 Mon-Fri, 10-2 Sat": "mon-fri 09:00-17:00; sat 10:00-14:00",
        "Sat-Mon 10-4": "mon,sat,sun 10:00-16:00",
        "du mardi au samedi de 10h à 18h30": "tue-sat 10:00-18:30",
        "De lunes a viernes, de 10 a 14 y de 15 a 18 horas": "mon-fri 10:00-14:00,15:00-18:00",
        "lun-ven 9.00-13.00": "mon-fri 09:00-13:00",
        "ma t/m vr 10.00-17.00 uur": "mon-fri 10:00-17:00",
        "pon.-pt. 8-16": "mon-fri 08:00-16:00",
        "火～金 9:30～19:00 土日 9:30～17:00": "tue-fri 09:30-19:00; sat,sun 09:30-17:00",
        "周一至周五 9:00-17:00": "mon-fri 09:00-17:00",
        "24/7": "mon-sun 00:00-24:00",
    }
)
def test_a_weeks_hours(cell, expected):
    assert week(cell) == expected
    assert not hours.of_a_week(cell).doubt


@cases(
    {
        "Mon-Fri 9-5; Sat 10-2 (first of the month); Sun closed": "mon-fri 09:00-17:00; sun closed",
        "Mon 9-5\nIn summer:\nTue 9-1": "mon 09:00-17:00",
        "Mon 9-5; Mon 10-2": "",
        "9-5": "",
        "By appointment": "",
    }
)
def test_hours_with_a_condition_are_never_published_without_it(cell, expected):
    assert week(cell) == expected
    assert hours.of_a_week(cell).doubt and hours.of_a_week(cell).worth_a_note


@cases(
    {
        "www.example.org": "http://www.example.org",
        "HTTPS://example.org/A": "https://example.org/A",
        "http://example.org/?a=1&amp;b=2&copy=3": "http://example.org/?a=1&b=2&copy=3",
        "example.org/a,b; www.example.net": ["http://example.org/a,b", "http://www.example.net"],
        "http:\\\\example.org": "http://example.org",
        "http://https://example.org/": "https://example.org/",
        "www.example": None,
        "no": None,
        "ask@example.org": None,
        "javascript:alert(1)": None,
    }
)
def test_websites(cell, expected):
    assert_reads(contacts.websites, cell, expected)


@cases(
    {
        "mailto:ask@example.org": "ask@example.org",
        "Mill Library <ask@example.org>": "ask@example.org",
        "a@example.org; b@example.org /c@example.org,d@example.org.": [
            f"{name}@example.org" for name in "abcd"
        ],
        "ask＠example.org": "ask@example.org",
        "ask@example": None,
        "ask@ask@example.org": None,
        "ask@town.example. region.org": None,
    }
)
def test_e_mail_addresses(cell, expected):
    assert_reads(contacts.emails, cell, expected)


@cases(
    {
        "+39 0444/555627": "+39 0444/555627",
        "+39 0709555601 / 0709555602": ["+39 0709555601", "0709555602"],
        "555 0101; 555 0102": ["555 0101", "555 0102"],
        "0163-84-5554　　0163-84-5555": ["0163-84-5554", "0163-84-5555"],
        "0164ｰ53ｰ5552（内線27）": "0164-53-5552(内線27)",
        "2175558878.0": "2175558878",
        "3.90922E+11": None,
        "+39 0963": None,
    }
)
def test_telephone_numbers(cell, expected):
    assert_reads(contacts.phones, cell, expected)


@cases(
    {
        "45,1; 9,2": "45.1 9.2",
        "45,1, 9,2": "45.1 9.2",
        "(41.90, −87.6)": "41.90 -87.6",
        "POINT (9.2 45.1)": "45.1 9.2",
        "45°30'S 9°15'36\"W": "-45.5 -9.26",
        "9.2 E, 45.1 N": "45.1 9.2",
        "151.2, -33.9": None,
        "0, 0": None,
        "45,1": None,
    }
)
def test_both_coordinates_in_a_cell(cell, expected):
    point = expected and dict(zip(("latitude", "longitude"), expected.split(), strict=True))
    assert_reads(coordinates.point, cell, point)


@pytest.mark.parametrize(
    ("read", "cell", "expected"),
    [
        (codes.country, "Deutschland", "DE"),
        (codes.country, "UK", "GB"),
        (codes.country, "NOR", "NO"),
        (codes.country, "36", "AU"),
        (codes.country, "Atlantis", None),
        (codes.languages, "English French German Dutch; Flemish", ["eng", "fre", "ger", "dut"]),
        (codes.languages, "Tok Pisin, de", ["tpi", "ger"]),
        (codes.languages, "The letters are in a cipher", None),
        (codes.postal_code, "〒０６９－０８３４", "069-0834"),
        (codes.postal_code, "92,100", "92100"),
        (numbers.positive_integer, "12.500", "12500"),
        (numbers.positive_integer, "12.5", None),
        (numbers.decimal, "1.234,50 €", "1234.50"),
        (numbers.decimal, "1,234", None),
        (numbers.boolean, "Oui", "true"),
        (numbers.boolean, "perhaps", None),
        (text.clean, "#N/A", None),
        (text.clean, "«IRMÃ» São Tomé", "«IRMÃ» São Tomé"),
        (text.clean, 'Istituto \\"M. Picone\\', 'Istituto "M. Picone"'),
    ],
)
def test_codes_numbers_and_text(read, cell, expected):
    assert_reads(read, cell, expected)


def test_no_cell_breaks_a_reader_and_all_hours_are_ones_that_a_record_may_have():
    chance = random.Random(2)
    pieces = [
        *"0123456789-–/:.,; ()°'@\n²٣",
        "am",
        "pm",
        "Mon",
        "Fr",
        "closed",
        "noon",
        "c.",
        "May",
        "1900",
        "12",
        "E+",
        "日",
    ]
    readers = (
        *(
            dates.date,
            dates.date_range,
            hours.days,
            coordinates.point,
            coordinates.latitude,
            codes.postal_code,
        ),
        *(contacts.websites, contacts.emails, contacts.phones, numbers.decimal, numbers.positive_integer),
    )
    ranges = 0
    for _ in range(2500):
        cell = "".join(chance.choices(pieces, k=chance.randrange(1, 9)))
        assert all(reading.values or reading.doubt for reading in (read(cell) for read in readers)), cell
        for part in hours.of_a_week(f"Tue {cell}-{chance.randrange(26)}").values:
            assert (
                all(map(read_days, part["day"])) and list(map(read_time_range, part["open"])) == part["open"]
            )
            ranges += 1
    assert ranges > 20


def test_an_impossible_date_or_time_is_rejected():
    assert dates.date("2014-07-01T09:60:00+10:00").values == ("2014-07-01",)
    assert dates.date("2014-02-30T09:00:00Z").values == ()
