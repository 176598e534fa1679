"""Parses countries, languages, postal codes and identifiers."""

import re

from repertory.model.codes.countries import country_code, country_named
from repertory.model.codes.identifiers import isil_fault
from repertory.model.codes.languages import language_code, language_named
from repertory.model.pasted import inside_curly_quotes, narrow
from repertory.source.cells.numbers import digits
from repertory.source.cells.parsed_cell import ParsedCell, unreadable
from repertory.source.cells.text import one_line

_LONGEST_LANGUAGE = 4  # words
_POSTAL_DIGITS = dict.fromkeys(("DE", "ES", "FI", "FR", "HR", "IT", "KR", "MX", "MY", "TR", "UA", "US"), 5)
_POSTAL_DIGITS |= {"AU": 4, "NO": 4, "NZ": 4, "JP": 7, "CN": 6}


def country(text: str) -> ParsedCell:
    typed = one_line(narrow(text)).removesuffix(".0")
    code = country_code(typed.zfill(3) if typed.isdigit() else typed) or country_named(typed)
    return ParsedCell((code,)) if code else unreadable("is not a country", worth_a_note=True)


def languages(text: str) -> ParsedCell:
    """Parses one or more codes or names. Names are not picked out from other text in a sentence."""
    parts = [part.strip(" .") for part in re.split(r"[,;/|\n、&]| (?:and|und|et|y|e) ", narrow(text[:1000]))]
    parsed = [_languages_in(part) for part in parts if part]
    codes = tuple(dict.fromkeys(code for each in parsed for code in each))
    if not codes:
        return unreadable("is not a language", worth_a_note=True)
    return (
        ParsedCell(codes)
        if all(parsed)
        else ParsedCell(codes, "was understood only in part", worth_a_note=True)
    )


def _languages_in(part: str) -> list[str]:
    if code := language_code(part) or _named(part):
        return [code]
    words, codes = part.split(), []
    while words:
        for length in range(min(len(words), _LONGEST_LANGUAGE), 0, -1):
            if len(name := " ".join(words[:length])) > 3 and (code := _named(name)):
                codes.append(code)
                words = words[length:]
                break
        else:
            return []
    return codes


def _named(name: str) -> str | None:
    """ISO 639-2 gives some languages a second name, after a semicolon."""
    second = {"castilian": "spa", "flemish": "dut", "valencian": "cat", "moldavian": "rum"}
    return second.get(name.lower()) or language_named(name)


def postal_code(text: str) -> ParsedCell:
    typed = narrow(inside_curly_quotes(text) or text).lstrip("〒 ")
    return digits(re.sub(r"^(\d{1,3})[,.](\d{3})$", r"\1\2", typed))


def postal_code_in(code: str, country_: str) -> ParsedCell:
    """Checks a postal code against the usual length in its country."""
    length = _POSTAL_DIGITS.get(country_, 0)
    if re.fullmatch(r"\d{1,3} \d{3}", code) and len(code) == length + 1:
        return ParsedCell((code.replace(" ", ""),))
    if code.isdigit() and 0 < length - len(code) <= 2:
        return ParsedCell(
            (code,), f"has {len(code)} digits, not {length}: a spreadsheet may have dropped a leading zero"
        )
    return ParsedCell((code,))


def identifiers(text: str, authority: str) -> ParsedCell:
    """An ISIL contains no spaces, so several ISILs in a cell can be split without a configured separator."""
    if authority.upper() != "ISIL":
        return digits(text) if re.fullmatch(r"[\d.,E+]+", narrow(text)) else ParsedCell((one_line(text),))
    typed = [part for part in re.split(r"[\s,;|]+", narrow(text)) if part and part.upper() != "ISIL"]
    if not typed or any(map(isil_fault, typed)):
        return unreadable(f"is not an ISIL: {isil_fault(one_line(narrow(text)))}", worth_a_note=True)
    isils = [part[:2].upper() + part[2:] if part[2] == "-" else part for part in typed]
    return ParsedCell(tuple(isils), "" if isils == typed else "was given its country code in capitals")
