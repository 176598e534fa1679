"""Cleans a cell's text of the damage that programs and pasting cause."""

import re
import unicodedata

from repertory.model.pasted import without_layout_marks
from repertory.source.cells.parsed_cell import ParsedCell, unreadable

_ERROR = re.compile(r"#(N/A|NV|REF!|BEZUG!|VALUE!|WERT!|DIV/0!|NAME\?|NUM!|NULL!|ERROR!|SPILL!|#{3,})")
_LINE_BREAK = re.compile(r"\r\n?|[\x0b\x0c\x85\u2028\u2029]|_x000D_\n?")
_CONTROLS = re.compile(r"\x1b\[[\d;]*[A-Za-z]|[\x00-\x08\x0e-\x1f\x7f-\x9f\ufdd0-\ufdef\ufffe\ud800-\udfff]")
# A spreadsheet's apostrophe marks a cell as text. One that has a partner, as in '-ism', is a quotation mark.
_AS_TEXT = re.compile(r"""="([^"]*)"|'(?![-+@][^'\n]{0,40}'(?:[\s.,;:]|$))([-=+@].*|0\d+)""", re.DOTALL)
_CONTINUATION = "[\x80-\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]"
_PUNCTUATION = "\xa0–—…’”“»›•·"
_UTF8_AS_CP1252 = re.compile(f"(?:[ÂÃÄÅÐÑ]{_CONTINUATION}|[âã-éï]{_CONTINUATION}{{2}})+")


def clean(cell: str) -> ParsedCell:
    """Returns one text, or no value if the cell is blank. Line breaks are kept."""
    if cell.isascii() and cell.isprintable() and "  " not in cell and not _may_need_cleaning(cell):
        return ParsedCell((cell.strip(),)) if cell.strip() else ParsedCell()
    if _ERROR.fullmatch(cell.strip()):
        return unreadable("is a spreadsheet's error, not a value")
    text, doubt = _repaired(cell)
    lines = _CONTROLS.sub("", _LINE_BREAK.sub("\n", text)).split("\n")
    text = unicodedata.normalize("NFC", "\n".join(map(_tidy_line, lines)).strip())
    if guarded := _AS_TEXT.fullmatch(text):
        text = guarded[1] or guarded[2]
    return ParsedCell((text,) if text else (), doubt)


def _tidy_line(line: str) -> str:
    """Only an item of a nested list keeps its indentation."""
    indent = re.match(r" {2,8}(?=[-*] )", line)
    return (indent[0] if indent else "") + without_layout_marks(line).strip()


_may_need_cleaning = re.compile(r"^ ?[#=']|\\|_x000D_").search


def _repaired(cell: str) -> tuple[str, str]:
    text = _UTF8_AS_CP1252.sub(_redecoded, _UTF8_AS_CP1252.sub(_redecoded, cell))
    if text != cell:
        return text.replace("\ufffd", ""), "was encoded twice; its letters were restored"
    if "\ufffd" in text:
        return text, "has lost a character (�) because of a wrong encoding before this import"
    if '\\"' in text:
        if text.endswith("\\") and text.count('\\"') % 2:
            text += '"'
        return text.replace('\\"', '"'), "has backslashes before its quotes; they were left out"
    return text, ""


def _redecoded(found: re.Match[str]) -> str:
    data = b"".join(letter.encode("cp1252", "ignore") or letter.encode("latin-1") for letter in found[0])
    if _is_typography(found):
        return found[0]
    # Correct text, such as «café » or “IRMÃ”, can have the same characters at the end of a word.
    before = found.string[found.start() - 1 : found.start()]
    fits_the_word = before.isalpha() and not (before.islower() and found[0][0].isupper())
    ends_a_word = fits_the_word and found[0][-1] in "»”“’…"
    if ends_a_word and found[0][0] != "â" and not found.string[found.end() : found.end() + 1].isalpha():
        return found[0]
    try:
        return data.decode()
    except UnicodeDecodeError:
        return found[0]


def _is_typography(found: re.Match[str]) -> bool:
    """`Fermé – voir` with a no-break space, `Å–Ø` and `PÅ MANDAG` also happen to be valid UTF-8."""
    before, run = found.string[found.start() - 1 : found.start()], found[0]
    after = found.string[found.end() : found.end() + 1]
    if len(run) == 3 and run[0] != "â":
        return before.isalpha() and all(mark in _PUNCTUATION for mark in run[1:])
    if len(run) != 2 or run[0] not in "ÄÅ" or run[1] not in _PUNCTUATION:
        return False
    is_a_range = run[1] in "–—" and not before.isalpha() and after.isupper()
    return is_a_range or (before.isupper() and not after.islower() and run[1] in "\xa0–—")


def one_line(text: str) -> str:
    return re.sub(r"\n+ *", " ", text) if "\n" in text else text
