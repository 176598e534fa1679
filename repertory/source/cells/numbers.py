"""Parses numbers, codes made of digits, and words for yes and no."""

import re
from decimal import Decimal

from repertory.model.pasted import narrow
from repertory.source.cells.parsed_cell import ParsedCell, unreadable
from repertory.source.cells.text import one_line

_GROUPED = r"[1-9]\d{0,2}(?P<mark>[,. '’])\d{3}(?:(?P=mark)\d{3})*"
_EXPONENT = re.compile(r"[-+]?\d(?:[.,](\d+))?[eE]([-+]?\d{1,2})")
_YES = {"true", "yes", "y", "t", "1", "x", "ja", "j", "oui", "si", "sí", "sì", "sim", "tak", "ano", "kyllä"}
_YES |= {"да", "wahr", "vrai", "vero", "verdadero", "はい", "有", "○", "是", "예"}
_NO = {"false", "no", "n", "f", "0", "nein", "non", "nee", "nej", "nei", "não", "nie", "ne", "ei", "нет"}
_NO |= {"falsch", "faux", "falso", "いいえ", "無", "×", "否", "아니오"}


def without_exponent(text: str) -> str:
    return format(Decimal(text.replace(",", ".")), "f") if _EXPONENT.fullmatch(text) else text


def digits(text: str) -> ParsedCell:
    """Restores a code that a spreadsheet has stored as a number, such as 92100.0 or 9.21E+04."""
    text = one_line(narrow(text))
    if found := re.fullmatch(r"(\d+)\.0", text):
        return ParsedCell((found[1],))
    if (found := _EXPONENT.fullmatch(text)) and found[1] and re.search(r"[eE]\+", text):
        if int(found[2]) - len(found[1]) > 3:
            return unreadable("was rounded by a spreadsheet, and its last digits are lost; store it as text")
        whole = without_exponent(text).partition(".")[0]
        lost = int(found[2]) > len(found[1])
        return ParsedCell((whole,), f"was read as {whole}; a spreadsheet may have rounded it" if lost else "")
    return ParsedCell((text,))


def positive_integer(text: str) -> ParsedCell:
    number = re.sub(r"[.,]0{1,2}$", "", without_exponent(narrow(text)))
    if re.fullmatch(_GROUPED, number):
        number = re.sub(r"\D", "", number)
    if not re.fullmatch(r"[0-9]{1,18}", number) or not int(number):
        return unreadable("is not a whole number above zero", worth_a_note=number != "0")
    return ParsedCell((str(int(number)),))


def decimal(text: str) -> ParsedCell:
    number = without_exponent(narrow(text).strip("€$£¥ "))
    if re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", number):
        return unreadable(
            "may have a decimal comma or a thousands comma; use a decimal point or no separator"
        )
    if found := re.fullmatch(rf"(-?{_GROUPED})(?!(?P=mark))[.,](?P<fraction>\d+)", number):
        return ParsedCell((f"{found[1].replace(found['mark'], '')}.{found['fraction']}",))
    if re.fullmatch(r"[-+]?[0-9]+([.,][0-9]+)?", number):
        return ParsedCell((number.replace(",", ".").lstrip("+"),))
    if found := re.fullmatch(_GROUPED, number):
        return ParsedCell((number.replace(found["mark"], ""),))
    return unreadable("is not a number", worth_a_note=True)


def boolean(text: str) -> ParsedCell:
    word = narrow(text).casefold().removesuffix(".0").rstrip(".")
    if word in _YES or word in _NO:
        return ParsedCell(("true" if word in _YES else "false",))
    return unreadable("is neither yes nor no; translate it under columns: in the map, with values:")
