"""Reads CSV and similar formats.

The csv module is not used, because after one unclosed quote it reads all later rows as a single cell.
"""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from repertory.ingest.report import Remark
from repertory.ingest.tables.grid import MAX_ROWS, Grid, TableRow, refuse_if_too_large
from repertory.model.finding import InputError, quoted

SEPARATORS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "pipes"}
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)


def read_delimited(text: str, encoding: str, separator: str | None = None) -> Grid:
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    separator = "\t" if separator in ("tab", "\\t") else separator
    if separator and (len(separator) > 1 or separator in '"\r\n'):
        raise InputError(
            f"{quoted(separator)} is not a separator. Give one character, such as ; or |, or the word tab."
        )
    if declared := _DECLARED.match(text):
        separator, text = separator or declared[1], text[declared.end() :]
    separator = separator or max(SEPARATORS, key=lambda candidate: _fit(text[:200_000], candidate))
    splitter = _Splitter(text, separator, _usual_width(text[:200_000], separator)[0])
    rows = list(islice(splitter.rows(), MAX_ROWS + 1))
    refuse_if_too_large(len(rows), max((len(row.cells) for row in rows), default=0))
    return Grid(rows, f"{encoding}, separated by {SEPARATORS.get(separator, separator)}", splitter.remarks)


def _usual_width(text: str, separator: str) -> tuple[int, list[int]]:
    rows = islice(_Splitter(text, separator, 0).rows(), 200)
    widths = [len(row.cells) for row in rows if any(row.cells)]
    counts = Counter(width for width in widths if width > 1)
    return max(counts, key=lambda width: (counts[width], width), default=1), widths


def _fit(text: str, separator: str) -> tuple[float, int]:
    """Score a separator by the share of rows that it splits into the same number of cells.

    Decimal commas also split rows evenly, but they do not split the header.
    """
    usual, widths = _usual_width(text, separator)
    split = [width for width in widths if width > 1]
    if not split or (widths[0] == 1 and len(split) * 2 <= len(widths)):
        return (0.0 if split else 0.01), 0
    share = (widths.count(usual) + len(split)) / len(widths)
    return round(share - 0.1 * (widths[0] == 1), 1), usual


class _Splitter:
    def __init__(self, text: str, separator: str, width: int) -> None:
        self.text, self.separator, self.width = text, separator, width
        self.remarks: list[Remark] = []
        mark = re.escape(separator)
        self._quoted = re.compile(rf' *+"((?:[^"]++|"")*+)" *+(?={mark}|\n|\Z)')
        # Some programs do not double the quotes inside a quoted cell, or put a backslash before them.
        self._loosely_quoted = re.compile(
            rf' *+"([^"\n]*+(?:"[^"\n{mark}]*+"[^"\n]*+){{1,9}}?)"(?={mark}|\n|\Z)'
        )
        self._bare = re.compile(rf"[^{mark}\n]*+")

    def rows(self) -> Iterator[TableRow]:
        text, at, number = self.text, 0, 0
        while at < len(text):
            number += 1
            end = text.find("\n", at)
            end = len(text) if end < 0 else end
            line = text[at:end]
            cells, end = self._cells(at, number) if '"' in line else (line.split(self.separator), end)
            yield TableRow(number, cells)
            at = end + 1

    def _cells(self, at: int, number: int) -> tuple[list[str], int]:
        cells = []
        while True:
            cell, at = self._cell(at, number)
            cells.append(cell)
            if not self.text.startswith(self.separator, at):
                return cells, at
            at += 1

    def _cell(self, at: int, number: int) -> tuple[str, int]:
        if (found := self._quoted.match(self.text, at)) and not self._spans_rows(found[1]):
            return found[1].replace('""', '"'), found.end()
        bare = self._bare.match(self.text, at)
        assert bare is not None
        if not bare[0].lstrip(" ").startswith('"'):
            return bare[0], bare.end()
        if self.separator != "\t" and (found := self._loosely_quoted.match(self.text, at)):
            return found[1].replace('\\"', '"'), found.end()
        if bare[0].count('"') % 2 == 0:
            return bare[0], bare.end()
        message = "a quote is never closed; the row was read without that quote, so check its columns"
        self.remarks.append(Remark(number, "", "unclosed-quote", message, bare[0]))
        return bare[0].replace('"', "", 1), bare.end()

    def _spans_rows(self, cell: str) -> bool:
        """Detect two stray quotes that look like one quoted cell, but have whole rows between them."""
        if self.width < 2 or "\n" not in cell:
            return False
        first, *inner, last = cell.split("\n")
        needed = self.width - 1
        if any(line.count(self.separator) < needed for line in inner if line):
            return False
        split = [line for line in (first, *inner, last) if self.separator in line]
        in_prose = any(self.separator + " " in line for line in split)
        return not in_prose and cell.count(self.separator) >= needed * (sum(map(bool, inner)) + 1)
