"""Reads the cell formats that change what a person sees, such as 02142 or a date shown as 1998.

calamine returns only the values, so these few formats are read separately.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator

import xlrd
from lxml import etree

from repertory.ingest.tables.grid import refuse_if_too_large

Formats = dict[tuple[int, int], str]
"""A mask of zeros such as 000-0000, or `yyyy` or `yyyy-mm`, by row and column (counted from 0)."""

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_BUILT_IN = {"17": "mmm-yy"}
_FILLED_CELL = re.compile(rb"<(?:\w+:)?c\s([^<>]*[^/<>])>")
_REFERENCE = re.compile(rb"""\br=["']([A-Z]{1,7})(\d{1,12})""")
_STYLE = re.compile(rb"""\bs=["'](\d+)""")


def _mask(code: str) -> str:
    """Return the mask in a number format, or "". If there are several sections, the first mask is used."""
    code = re.sub(r"\[[^]]*]|_.|[\\\"]", "", code)
    for section in code.split(";"):
        if re.fullmatch(r"[-+ ()/#0]*0[-+ ()/#0]*0[-+ ()/#0]*", section) and not re.search("# #", section):
            return section.strip()
    letters = set(code.lower()) & set("ymdhs")
    return "yyyy" if letters == {"y"} else "yyyy-mm" if letters == {"y", "m"} else ""


def of_xlsx(book: zipfile.ZipFile, sheet: str) -> Formats:
    masks = _xlsx_masks(book)
    formats, height, letters = {}, 0, {b"A"}
    for cell in _FILLED_CELL.finditer(book.read(_xlsx_part(book, sheet))):
        if place := _REFERENCE.search(cell[1]):
            height = max(height, int(place[2]))
            letters.add(place[1])
            if masks and (style := _STYLE.search(cell[1])) and (mask := masks.get(int(style[1]))):
                formats[int(place[2]) - 1, _column(place[1])] = mask
    refuse_if_too_large(height, max(map(_column, letters)) + 1)
    return formats


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _xml(book: zipfile.ZipFile, part: str) -> etree._Element:
    return etree.fromstring(book.read(part), etree.XMLParser(resolve_entities=False, no_network=True))


def _xlsx_masks(book: zipfile.ZipFile) -> dict[int, str]:
    if "xl/styles.xml" not in book.namelist():
        return {}
    styles = _xml(book, "xl/styles.xml")
    own = {item.get("numFmtId", ""): item.get("formatCode", "") for item in styles.iterfind("{*}numFmts/*")}
    codes = _BUILT_IN | own
    masks = (_mask(codes.get(style.get("numFmtId", ""), "")) for style in styles.iterfind("{*}cellXfs/*"))
    return {position: mask for position, mask in enumerate(masks) if mask}


def _xlsx_part(book: zipfile.ZipFile, sheet: str) -> str:
    targets = {link.get("Id"): link.get("Target", "") for link in _xml(book, "xl/_rels/workbook.xml.rels")}
    entries = {entry.get("name"): entry for entry in _xml(book, "xl/workbook.xml").iterfind(".//{*}sheet")}
    links = [link for name, link in entries[sheet].items() if name.endswith("}id")]
    return posixpath.normpath(posixpath.join("/xl", targets[links[0]])).lstrip("/")


def of_xls(data: bytes, sheet: str) -> Formats:
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, on_demand=True, logfile=io.StringIO())
    masks = [_mask(book.format_map[style.format_key].format_str or "") for style in book.xf_list]
    cells = book.sheet_by_name(sheet)
    places = ((row, column) for row in range(cells.nrows) for column in range(cells.row_len(row)))
    return {place: mask for place in places if (mask := masks[cells.cell_xf_index(*place)])}


def of_ods(book: zipfile.ZipFile) -> dict[str, Formats]:
    """Return the formats by sheet. OpenDocument stores each cell's displayed text, which gives the mask."""
    sheets: dict[str, Formats] = {}
    for sheet, top, height, row in _ods_rows(book):
        left = 0
        for cell in row:
            width = int(cell.get(f"{_TABLE}number-columns-repeated", "1"))
            if cell.get(f"{_OFFICE}value-type"):
                refuse_if_too_large(top + height, left + width)
                if mask := _shown_mask(cell):
                    places = (
                        (top + down, left + across) for down in range(height) for across in range(width)
                    )
                    sheets.setdefault(sheet, {}).update(dict.fromkeys(places, mask))
            left += width
    return sheets


def _ods_rows(book: zipfile.ZipFile) -> Iterator[tuple[str, int, int, etree._Element]]:
    sheet, top = "", 0
    with book.open("content.xml") as content:
        tags = (f"{_TABLE}table", f"{_TABLE}table-row")
        for event, element in etree.iterparse(content, ("start", "end"), tag=tags, resolve_entities=False):
            if (event, element.tag) == ("start", tags[0]):
                sheet, top = element.get(f"{_TABLE}name", ""), 0
            elif (event, element.tag) == ("end", tags[1]):
                height = int(element.get(f"{_TABLE}number-rows-repeated", "1"))
                yield sheet, top, height, element
                top += height
                element.clear()


def _shown_mask(cell: etree._Element) -> str:
    kind = cell.get(f"{_OFFICE}value-type")
    if kind not in ("float", "date"):
        return ""
    shown = "".join(cell.itertext()).strip()
    if kind == "date":
        return "yyyy" if re.fullmatch(r"\d{4}", shown) else ""
    return re.sub(r"\d", "0", shown) if re.fullmatch(r"\(?0[-\d ()/]*\d|\d+-[-\d]+", shown) else ""
