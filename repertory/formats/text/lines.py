"""Decides which line breaks in a paragraph were meant, and which lines really begin with Markdown."""

import html
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import groupby, pairwise

from repertory.model.web import is_web_address, runs_code

_FULL_LINE = 50
"""A line that is shorter than this was not wrapped to fit an editor's window."""
_NESTING = "    "
_NEW_ITEM = re.compile(r"\s*(?:\d+[.)] |[-*+•–—] )")
_ITEM = re.compile(r"(?P<indent> *)(?P<marker>(?P<number>\d+)\.|[*+-]) +(?P<rest>.*)")
_QUOTE = re.compile(r" {0,3}>(?: +|$)")
_HEADING = re.compile(r"(#{1,6}) +(\S.*)")
_SIGN_OF_A_NUMBER = re.compile(
    r" *(?:\+ +\d|- +[\d.,]+ ?°|\* +(?:\* |\d{4}(?![\d:])|\d\d?\. ?\w+\.? ?\d{4}))"
)
"""A telephone number, a temperature, a divider or a date of birth."""
_DEFINITION = re.compile(r" {0,3}\[([^\[\]]+)\]: *<?([^\s>]+)>?(?: +\".*\")? *")
_FIRST_MARK = re.compile(r"^(\s*(?:\d+(?=\.(?: |$)))?)([-*+_=#>.]|\[(?=[^\[\]]*\]:))")

Protect = Callable[[str], str]
"""Gives a stand-in for a character, which the Markdown library takes for ordinary text."""


def line_breaks(lines: list[str]) -> list[bool]:
    """For each line of a paragraph, whether the next line must begin a new line for the reader too.

    A paragraph was wrapped if a long line ends in the middle of a sentence. Any other line break is kept.
    """
    is_wrapped = any(len(line) >= _FULL_LINE and _goes_on(line, below) for line, below in pairwise(lines))
    return [
        not is_wrapped or len(line) < _FULL_LINE or bool(_NEW_ITEM.match(below))
        for line, below in pairwise(lines)
    ] + [False]


def _goes_on(line: str, below: str) -> bool:
    first = below.split(maxsplit=1)[0] if below.strip() else ""
    return first[:1].islower() and not re.search(r"://|@|^www\.", first) and line.rstrip()[-1:] not in ".:"


def as_markdown_lines(lines: list[str], protect: Protect, whole: str) -> list[str]:
    """Protects each mark at the start of a line that is not clearly markup. `whole` is the whole text."""
    depths, quoted, result = _list_items(lines), _quoted_lines(lines), []
    for is_quote, group in groupby(enumerate(lines), lambda numbered: numbered[0] in quoted):
        if is_quote:
            inside = as_markdown_lines([_QUOTE.sub("", line, 1) for _, line in group], protect, whole)
            result += ["", *(f"> {line}" for line in inside), ""]
        else:
            result += _paragraphs_and_lists(dict(group), depths, protect, whole)
    return result


def _quoted_lines(lines: list[str]) -> set[int]:
    """A quotation begins like a sentence. In "> ca. 5000 volumes", the mark means "more than"."""
    quoted: set[int] = set()
    for position, line in enumerate(lines):
        if mark := _QUOTE.match(line):
            first = line[mark.end() :].lstrip("*_\"'“„«‘[>- ")[:1]
            if position - 1 in quoted or (first.isalpha() and not first.islower()):
                quoted.add(position)
    return quoted


def _paragraphs_and_lists(
    lines: dict[int, str], depths: dict[int, int], protect: Protect, whole: str
) -> Iterator[str]:
    """People start a list directly under other text, but the library needs a blank line there."""
    blocks = groupby(lines.values(), lambda line: bool(line.strip()))
    breaks = [each for _, block in blocks for each in line_breaks(list(block))]
    texts = {n for n in lines.keys() - depths if lines[n].strip() and not _is_markup(lines[n], whole)}
    open_list = ""
    for (position, line), breaks_here in zip(lines.items(), breaks, strict=True):
        end = "  " if breaks_here and position + 1 in texts else ""
        if position in depths and (item := _ITEM.fullmatch(line)):
            if not depths[position] and open_list != item["marker"][-1]:
                open_list = item["marker"][-1]
                yield ""
            yield f"{_NESTING * depths[position]}{item['marker']} {_as_text(item['rest'], protect)}{end}"
        elif position in texts:
            yield _as_text(line, protect) + end
        else:
            open_list = ""
            yield re.sub(r"(?<=[^\s#])#+\s*$", lambda marks: "".join(map(protect, marks[0])), line)


def _as_text(line: str, protect: Protect) -> str:
    """A star that opens emphasis is left alone, because the library takes it for nothing else."""
    if re.match(r"\s*[*_]{1,3}[^\s*_]", line):
        return line
    return _FIRST_MARK.sub(lambda found: found[1] + protect(found[2]), line)


def _is_markup(line: str, whole: str) -> bool:
    """Whether the whole line is a heading, a rule, or the address of a link that is used in the text."""
    if heading := _HEADING.fullmatch(line):
        # One # also means "number", as in "# of volumes" and "# Items: 12".
        is_a_title = heading[2][0].isalpha() and not heading[2][0].islower()
        return len(heading[1]) > 1 or (is_a_title and not re.search(r"[:=] *\d", heading[2]))
    if definition := _DEFINITION.fullmatch(line):
        label, address = f"[{definition[1].lower()}]", definition[2]
        is_used = f"]{label}" in whole.lower() or (not label[1].isdigit() and whole.lower().count(label) > 1)
        return is_used and is_link_address(address)
    return bool(re.fullmatch(r"-{3,} *|={3,} *", line))


def is_link_address(address: str) -> bool:
    """A cataloguer's `[1920](approx.)` is not a link. A link that runs code is removed later."""
    return (
        is_web_address(address)
        or bool(re.fullmatch(r"mailto:\S+|tel:[\d+(].*|(?:\.\.)?/(?!\d+$)\S*|#[^\s\d]\S*", address))
        or runs_code(html.unescape(address))
    )


def _list_items(lines: list[str]) -> dict[int, int]:
    """The position of each line that is an item of a list, with how deeply it is nested.

    A list has several items with one marker, or the numbers 1, 2, 3 and so on. Other numbers are dates or
    ordinals, which a browser would count anew. A single "-" or "*" may be a minus sign or a year of birth.
    """
    depths: dict[int, int] = {}
    for run in _runs_of_items(lines):
        for (parent, _), siblings in _siblings(run).items():
            numbers = [number for number in siblings.values() if number]
            counts_from_one = numbers == [str(n + 1) for n in range(len(numbers))]
            if counts_from_one and (len(siblings) > 1 if parent is None else parent in depths):
                depths |= dict.fromkeys(siblings, 0 if parent is None else depths[parent] + 1)
    return depths


def _siblings(run: list[tuple[int, re.Match[str]]]) -> dict[tuple[int | None, str], dict[int, str]]:
    """Groups the items by the item above them and by their marker. Each has its position and its number."""
    groups: dict[tuple[int | None, str], dict[int, str]] = defaultdict(dict)
    above: list[tuple[int, int]] = []
    for position, item in run:
        above = [(at, indent) for at, indent in above if indent + 2 <= len(item["indent"])]
        groups[above[-1][0] if above else None, item["marker"][-1]][position] = item["number"]
        above.append((position, len(item["indent"])))
    return groups


def _is_an_item(item: re.Match[str]) -> bool:
    if item["number"]:
        first = re.split(r"[\s,.:]", item["rest"], maxsplit=1)[0]
        return bool(first) and not re.match(r"\d\d?\.", item["rest"]) and not _is_a_month(first)
    return bool(re.search(r"[^\s*_=-]", item["rest"])) and not _SIGN_OF_A_NUMBER.match(item.string)


def _is_a_month(word: str) -> bool:
    from repertory.source.cells.calendar_words import month, plain  # The names are slow to load.

    return len(word) > 2 and month(plain(word)) is not None


def _runs_of_items(lines: list[str]) -> Iterator[list[tuple[int, re.Match[str]]]]:
    """A run of possible items ends where a paragraph begins after a blank line."""
    run: list[tuple[int, re.Match[str]]] = []
    for position, line in enumerate(lines):
        item = _ITEM.fullmatch(line)
        if item and _is_an_item(item):
            run.append((position, item))
        elif line[:2].strip() and not lines[position - 1].strip():
            yield run
            run = []
    yield run
