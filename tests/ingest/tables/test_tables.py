"""One list, saved in every way that people save lists, is one table."""

import datetime
import io
import json
import random
import zipfile

import openpyxl
import pytest
import xlwt

from repertory.ingest.tables import Dialect, read_table, workbooks
from repertory.model.finding import InputError
from tests.ingest.lists import SIMPLE_MAP, imported, written

ROWS = [
    ["Code", "Name", "Town", "Postcode", "Phone"],
    ["A1", 'Bücherei "Am Markt", Süd', "Görlitz", "02826", "+49 3581 555010"],
    ["A2", "Médiathèque; annexe", "Évreux", "27000", ""],
]
RECORDS = {
    "a1": {
        "name": 'Bücherei "Am Markt", Süd',
        "type": "group",
        "location": {"address": {"city": "Görlitz", "postal_code": "02826"}, "phone": "+49 3581 555010"},
    },
    "a2": {
        "name": "Médiathèque; annexe",
        "type": "group",
        "location": {"address": {"city": "Évreux", "postal_code": "27000"}},
    },
}


def as_text(rows=ROWS, separator=",", end="\n"):
    def cell(text):
        return '"' + text.replace('"', '""') + '"' if set(text) & {*separator.strip(" "), '"', "\n"} else text

    return "".join(separator.join(map(cell, row)) + end for row in rows)


def as_xlsx(*sheets, formats=None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Sheet {number}")
        for row in rows:
            sheet.append(row)
    for place, code in (formats or {}).items():
        sheet[place].number_format = code
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def as_xls(rows, formats=None):
    book = xlwt.Workbook()
    sheet = book.add_sheet("List")
    for down, row in enumerate(rows):
        for across, value in enumerate(row):
            code = (formats or {}).get(f"{'ABCDEFGH'[across]}{down + 1}", "General")
            sheet.write(down, across, value, xlwt.easyxf(num_format_str=code))
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def as_ods(rows, repeated=1):
    """A cell is text, or its attributes and the text that is shown."""

    def cell(value):
        attributes, shown = ('office:value-type="string"', value) if isinstance(value, str) else value
        return f"<table:table-cell {attributes}><text:p>{shown}</text:p></table:table-cell>"

    start = f'<table:table-row table:number-rows-repeated="{repeated}">'
    body = "".join(f"{start}{''.join(map(cell, row))}</table:table-row>" for row in rows)
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "manifest")
    )
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("META-INF/manifest.xml", f"<manifest:manifest {spaces}/>")
        book.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            '<table:table table:name="List">'
            f"{body}</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    return saved.getvalue()


OBJECTS = [dict(zip(ROWS[0], row, strict=True)) for row in ROWS[1:]]
SAVINGS = {
    "commas": as_text(),
    "semicolons": as_text(separator=";", end="\r\n"),
    "tabs": as_text(separator="\t"),
    "pipes": as_text(separator="|"),
    "a space after each comma": as_text(separator=", "),
    "bare CR": as_text(end="\r"),
    "a byte-order mark before the first header": as_text().encode("utf-8-sig"),
    "UTF-16": as_text(separator="\t", end="\r\n").encode("utf-16"),
    "UTF-16 with no mark": as_text().encode("utf-16-be"),
    "Windows-1252": as_text(separator=";").encode("cp1252"),
    "DOS": as_text().encode("cp850"),
    "Excel's sep line": "sep=;\n" + as_text(separator=";"),
    "title rows": as_text([["Libraries, 2024"], [], ["Source", "The ministry"], *ROWS], ";"),
    "empty rows": as_text([ROWS[0], [""] * 5, ROWS[1], [], ["  "], ROWS[2]]),
    "the header repeated": as_text([*ROWS[:2], ROWS[0], ROWS[2]]),
    "padded headers in capitals": as_text([[f" {name.upper()}\xa0" for name in ROWS[0]], *ROWS[1:]]),
    "a row of totals": as_text([*ROWS, ["Total", "2", "", "", ""]]),
    "a line break in a cell": as_text().replace("Am Markt", "Am\r\nMarkt"),
    "control characters": as_text().replace("Görlitz", "\x00Gö\x1frlitz\u200b\t"),
    "decomposed accents": as_text().replace("ö", "o\u0308"),
    "encoded twice": as_text().encode().decode("cp1252"),
    "guarded from a spreadsheet": as_text().replace("02826", '"=""02826"""').replace("+49", "'+49"),
    "numbers from a data frame": as_text().replace("27000", "27000.0"),
    "XLSX": as_xlsx([["Read me"], ["The list is on the next sheet."]], ROWS),
    "XLS": as_xls(ROWS),
    "ODS": as_ods(ROWS),
    "JSON": json.dumps({"count": 2, "result": {"items": OBJECTS}}),
    "JSON Lines": "\n".join(map(json.dumps, OBJECTS)),
}


@pytest.mark.parametrize("saving", SAVINGS)
def test_a_list_gives_the_same_records_however_it_was_saved(registry, saving):
    imported(registry, SAVINGS[saving], SIMPLE_MAP)
    assert written(registry) == RECORDS


@pytest.fixture
def read(tmp_path):
    def read(content, **dialect):
        (tmp_path / "list").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_table(tmp_path / "list", Dialect(**dialect), lambda header: header == "Name")

    return read


def cells(table):
    return [row.cells for row in table.rows]


@pytest.mark.parametrize(
    ("encoding", "row"),
    [
        ("cp1252", ["Folkebibliotek", "Tromsø"]),
        ("cp1250", ["Biblioteka Główna", "Łódź"]),
        ("cp1250", ["Městská knihovna", "Plzeň"]),
        ("iso8859-2", ["Biblioteka Śląska", "Częstochowa"]),
        ("cp1251", ["Городская библиотека", "Москва"]),
        ("koi8-r", ["Городская библиотека", "Москва"]),
        ("cp1253", ["Δημοτική Βιβλιοθήκη", "Αθήνα"]),
        ("cp1254", ["İl Halk Kütüphanesi", "Muğla"]),
        ("cp1257", ["Viešoji biblioteka", "Panevėžys"]),
        ("cp932", ["髙橋記念図書館", "札幌市"]),
        ("euc-jp", ["市立図書館", "札幌市"]),
        ("cp949", ["시립도서관", "서울"]),
        ("gbk", ["市立图书馆", "上海"]),
        ("big5", ["市立圖書館", "臺北"]),
    ],
)
def test_a_legacy_code_page_is_detected_and_the_choice_is_reported(read, encoding, row):
    table = read(as_text([["Name", "Town"], row]).encode(encoding))
    assert cells(table) == [row]
    assert "detected" in table.read_as and "--encoding" in table.read_as


def test_the_first_accent_may_come_after_a_megabyte(read):
    table = read(
        ("Name,Town\n" + f"{'Plain library' * 20},Town\n" * 4500 + "Biblioteca,Forlì\n").encode("latin-1")
    )
    assert table.rows[-1].cells == ["Biblioteca", "Forlì"]


def test_the_encoding_option_overrules_detection_and_the_map(registry):
    imported(
        registry,
        b"Name\nCaf\xe9\n",
        'encoding: cp1252\nparty: {key: a, name: "{Name}"}',
        "--encoding",
        "cp1251",
    )
    assert written(registry)["a"]["name"] == "Cafй"


def test_decimal_commas_are_not_taken_for_separators(read):
    table = read("Name;Point\nA;45,1, 9,2\nB;45,3, 9,4\n")
    assert cells(table) == [["A", "45,1, 9,2"], ["B", "45,3, 9,4"]]


def test_a_single_column_may_have_commas(read):
    assert cells(read("Name\nMill Library\nArts, Crafts\nQuay Library\n")) == [
        ["Mill Library"],
        ["Arts, Crafts"],
        ["Quay Library"],
    ]


@pytest.mark.parametrize("later", ["C,Cork", '"C",Cork', 'C 12",Cork'])
def test_a_quote_that_never_closes_is_reported_and_swallows_no_row(read, later):
    table = read(f'Name,Town\n"A,Ayr\nB,Bath\n{later}\nD,Deal\n')
    assert [row[1] for row in cells(table)] == ["Ayr", "Bath", "Cork", "Deal"]
    assert [(remark.row, remark.code) for remark in table.remarks] == [(2, "unclosed-quote")]


def test_an_address_on_several_lines_is_one_cell(read):
    table = read('Name,Address\nA,"1 Quay, Old Town\nAyr, Scotland\nKA7, UK"\n')
    assert cells(table) == [["A", "1 Quay, Old Town\nAyr, Scotland\nKA7, UK"]]


def test_a_row_with_more_cells_than_the_header_is_reported_by_number(registry):
    result = imported(registry, "Name,Town\nA,Ayr\nArts, Crafts,Bath\nC,Cork,,\n", 'party: {name: "{Name}"}')
    assert result.out.count("too-many-cells") == 1 and "row 3: warning: the row has 3 cells" in result.out


def test_two_columns_with_one_header_can_both_be_named(registry):
    table = "Name,Phone,Phone\nA,555 0101,555 0102\n"
    assert (
        "repeated-header"
        in imported(registry, table, 'party: {name: "{Name}", location: {phone: "{Phone}"}}').out
    )
    imported(registry, table, 'party: {name: "{Name}", location: {phone: ["{Phone}", "{Phone (2)}"]}}')
    assert written(registry)["a"]["location"] == {"phone": ["555 0101", "555 0102"]}


NUMBERS = [
    ["Name", "Whole", "Zip", "Code", "Day", "Year", "Time", "Sum"],
    [
        "A",
        132442010.0,
        2142,
        600042,
        datetime.date(2019, 3, 1),
        datetime.date(1998, 1, 1),
        datetime.time(9, 30),
        0.1 + 0.2,
    ],
]
FORMATS = {"C2": "00000", "D2": "000\\-0000", "E2": "dd/mm/yy", "F2": "yyyy", "G2": "h:mm"}


@pytest.mark.parametrize(
    "book", [as_xlsx(NUMBERS, formats=FORMATS), as_xls(NUMBERS, FORMATS)], ids=["xlsx", "xls"]
)
def test_a_workbooks_numbers_arrive_as_the_person_saw_them(read, book):
    assert cells(read(book)) == [
        ["A", "132442010", "02142", "060-0042", "2019-03-01", "1998", "09:30", "0.3"]
    ]


def test_opendocument_keeps_a_leading_zero_and_a_date(read):
    zip_code = ('office:value-type="float" office:value="2142"', "02142")
    day = ('office:value-type="date" office:date-value="2019-03-01"', "01/03/19")
    assert cells(read(as_ods([["Name", "Zip", "Day"], ["A", zip_code, day]]))) == [
        ["A", "02142", "2019-03-01"]
    ]


def test_a_second_sheet_like_the_first_is_reported_and_can_be_chosen(read):
    book = as_xlsx([["Name"], ["North"]], [["Name"], ["South"]])
    assert '"Sheet 2"' in read(book).remarks[0].message
    assert cells(read(book, sheet="sheet 2")) == cells(read(book, sheet="2")) == [["South"]]
    with pytest.raises(InputError, match=r'no sheet "East"\. Its sheets are "Sheet 1", "Sheet 2"'):
        read(book, sheet="East")


def test_json_has_dotted_paths_as_columns_and_keeps_numbers_as_typed(registry):
    row = '{"n": {"en": "A"}, "geo": [9.20, 45.10], "tags": ["maps", "music"],'
    row += '"tel": [{"no": "555 0101"}], "x": null}'
    map_ = """party:
      name: "{n.en}"
      subject: "{tags}"
      description: "{x}"
      location: {coordinates: {latitude: "{geo.1}", longitude: "{geo.0}"}, phone: "{tel.no}"}"""
    imported(registry, f"[{row}]", map_)
    record = written(registry)["a"]
    assert record["subject"] == ["maps", "music"]
    assert record["location"] == {"coordinates": "45.10, 9.20", "phone": "555 0101"}


def far_cell():
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "Name", "stray"
    book.save(saved := io.BytesIO())
    return saved.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        ("Name\nÉvreux é è\n".encode() + b"Caf\xe9\n", "Line 3: the byte 0xE9 is not UTF-8"),
        (as_xlsx(ROWS)[:900], "cannot be read as a workbook"),
        (b"\xd0\xcf\x11\xe0" + bytes(900), "cannot be read as a workbook"),
        (b"%PDF-1.7", "is a PDF"),
        (b"<html><table>", "is HTML or XML"),
        (b'[{"Name": "A"},\n]', "Line 2, column 1: this is not JSON"),
        (b'[{"a":' * 5000, "nested more than"),
        (far_cell(), "has 1,048,576 rows"),
        (as_ods([["Name"] * 50], repeated=10**9), "The most that can be imported"),
        (b"a," * 3000, "3,001 columns"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_is_refused_with_its_cause(read, content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


def test_a_workbook_that_unpacks_past_the_limit_is_refused(read, monkeypatch):
    monkeypatch.setattr(workbooks, "MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(InputError, match="unpacks to"):
        read(as_xlsx(ROWS))


def test_whatever_a_careful_program_writes_is_read_back(read):
    chance = random.Random(1)
    for _ in range(150):
        rows = [
            ["x" + "".join(chance.choices('ab ,;"\n|é', k=chance.randrange(5))) + "y" for _ in range(4)]
            for _ in range(6)
        ]
        text = as_text([["Name", "B", "C", "D"], *rows], chance.choice(",;\t|"))
        assert cells(read(text)) == rows, text
