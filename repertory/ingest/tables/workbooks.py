"""Reads each sheet of an XLSX, XLS or ODS file as rows of the text that a person sees."""

import datetime
import io
import zipfile
from collections.abc import Iterator
from decimal import Decimal

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from repertory.ingest.tables import number_formats
from repertory.ingest.tables.grid import MAX_UNPACKED_BYTES, Grid, TableRow
from repertory.model.finding import InputError

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND_FILE))


def read_sheets(data: bytes, wanted: str | None) -> list[Grid]:
    """Read the sheet with that name or number, or else all visible sheets."""
    try:
        return list(_sheets(data, wanted))
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:
        # Four libraries each raise their own errors, and a Rust panic is not an Exception.
        raise InputError(
            f"The file cannot be read as a workbook: it is damaged, locked with a password, or another kind "
            f"of file ({error}). Save it again as XLSX, ODS or CSV."
        ) from error


def _sheets(data: bytes, wanted: str | None) -> Iterator[Grid]:
    archive = _archive(data) if data.startswith(_ZIP) else None
    parts = archive.namelist() if archive else []
    # Check the size before calamine opens the file, because calamine expands every repeated cell at once.
    ods = number_formats.of_ods(archive) if archive and "content.xml" in parts else {}
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for name in _chosen(book, wanted):
        if archive is None:
            formats = number_formats.of_xls(data, name)
        else:
            formats = (
                number_formats.of_xlsx(archive, name) if "xl/workbook.xml" in parts else ods.get(name, {})
            )
        values = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
        rows = [TableRow(number, [shown(value) for value in row]) for number, row in enumerate(values, 1)]
        for (row, column), mask in formats.items():
            if row < len(values) and column < len(values[row]):
                rows[row].cells[column] = shown(values[row][column], mask)
        yield Grid(rows, f'a workbook, sheet "{name}"')


def _archive(data: bytes) -> zipfile.ZipFile:
    archive = zipfile.ZipFile(io.BytesIO(data))
    if (size := sum(part.file_size for part in archive.infolist())) > MAX_UNPACKED_BYTES:
        raise InputError(f"The workbook unpacks to {size:,} bytes; the limit is {MAX_UNPACKED_BYTES:,}.")
    return archive


def _chosen(book: CalamineWorkbook, wanted: str | None) -> list[str]:
    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    names = [sheet.name for sheet in sheets]
    if wanted is None:
        return [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible] or names
    by_number = {str(number): name for number, name in enumerate(names, 1)}
    known = by_number | {name.strip().casefold(): name for name in names}
    if wanted.strip().casefold() in known:
        return [known[wanted.strip().casefold()]]
    if len(names) == 1:
        return names
    listed = ", ".join(f'"{name}"' for name in names)
    raise InputError(f'The workbook has no sheet "{wanted}". Its sheets are {listed}.')


def shown(value: object, mask: str = "") -> str:
    match value:
        case str():
            return value
        case bool():
            return "true" if value else "false"
        case int() | float():
            return _number(value, mask)
        case datetime.date() if mask.startswith("y"):
            return value.isoformat()[: len(mask)]
        case datetime.datetime():
            return value.isoformat(" ", "seconds").removesuffix(" 00:00:00")
        case datetime.time():
            return _clock(value.hour * 3600 + value.minute * 60 + value.second)
        case datetime.timedelta():
            return _clock(value.total_seconds())
    return str(value)


def _clock(seconds: float) -> str:
    return "{:02}:{:02}".format(*divmod(round(seconds / 60), 60))


def _number(value: float, mask: str) -> str:
    # A spreadsheet shows 15 digits, which hides binary rounding.
    text = format(Decimal(f"{value:.15g}"), "f")
    if "0" not in mask or not text.isdigit():
        return text
    digits = list(text)
    filled = [(digits.pop() if digits else mark.strip("#")) if mark in "0#" else mark for mark in mask[::-1]]
    return "".join(digits + filled[::-1])
