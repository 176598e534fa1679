"""Parses web addresses, e-mail addresses and telephone numbers. A cell may have several."""

import re

from repertory.model.pasted import narrow
from repertory.source.cells.numbers import digits
from repertory.source.cells.parsed_cell import ParsedCell, unreadable

_HOST = r"(?:[^\W_][\w-]{0,62}\.){1,8}(?:[^\W\d_]{2,24}|xn--[a-z0-9-]+)"
_EMAIL = re.compile(
    rf"(?<![\w.%+'&=@-])\w[\w.%+'&=-]{{0,63}}@{_HOST}"
    r"(?![\w@-]|\.\w|\. \w+\.\w+(?![\w.]*@)|,\w+\.\w+(?![\w.]*@))"
)
_WEB = re.compile(
    rf"(?P<scheme>(?:https?|ftp)://)?"
    rf"(?P<rest>(?:{_HOST}|\d{{1,3}}(?:\.\d{{1,3}}){{3}})\.?(?::\d{{1,5}})?(?:[/?#]\S*)?)",
    re.IGNORECASE,
)
_MISTYPED_SCHEME = re.compile(r"(?:[a-z]?h?ttp(s?)(?:[:;.]?[/\\]{1,3}|:)[ .?/]*)+|/+", re.IGNORECASE)
_BETWEEN_ADDRESSES = re.compile(
    r"\n|(?<![\s;,|])[\s;,|]++(?=https?://|www\.)|[;,|]\s+|\s+[-/|;]\s+", re.IGNORECASE
)
_BETWEEN_NUMBERS = (
    (r"\s*[;,|\n、]\s*", 6),
    (r"\s+(?:or?|ou|oder|and|und|et|e|y|-)\s+|\s*/\s*", 8),
    (r"\s+", 9),
)
_PLAIN_NUMBER = re.compile(r"\+?[0-9](?:[ -]?[0-9]){6,14}")


def websites(text: str) -> ParsedCell:
    """An address without a scheme gets http, because a site that uses https also answers on http."""
    if text.isascii() and not re.search("[&;,|<>\"']", text) and (address := _web_address(text)):
        return ParsedCell((address,))
    text = re.sub(r"&(?:amp;|#0?38;)+", "&", text)
    parsed = [_website(part) for part in _BETWEEN_ADDRESSES.split(text) if part.strip(" ;,")]
    values = tuple(dict.fromkeys(value for each in parsed for value in each.values))
    if not values:
        return unreadable("is not a web address", worth_a_note=re.search(r"\w[.,]\w", text) is not None)
    if not all(each.values for each in parsed):
        return ParsedCell(values, "has a part that is not a web address", worth_a_note=True)
    return ParsedCell(values, next((each.doubt for each in parsed if each.doubt), ""))


def _website(text: str) -> ParsedCell:
    typed = text.strip(" ;,<>\"'")
    typed = typed if _WEB.fullmatch(typed) and typed[:1].isascii() else narrow(typed)
    if address := _web_address(typed):
        return ParsedCell((address,))
    fixed = re.sub(r"^[^:/@]{1,30}: +|(?<=^www\.) ", "", typed)
    if scheme := _MISTYPED_SCHEME.match(fixed):
        fixed = f"http{(scheme[1] or '').lower()}://{fixed[scheme.end() :]}"
    if address := _web_address(fixed):
        return ParsedCell((address,), f"was read as {address}")
    return ParsedCell()


def _web_address(text: str) -> str:
    found = _WEB.fullmatch(text)
    if not found or re.fullmatch(r"www\.\w+\.?", found["rest"], re.IGNORECASE):
        return ""
    rest = found["rest"] if "/" in found["rest"] else found["rest"].rstrip(".")
    return (found["scheme"] or "http://").lower() + rest


def emails(text: str) -> ParsedCell:
    if text.isascii() and _EMAIL.fullmatch(text):
        return ParsedCell((text,))
    text = re.sub(r"mailto:|\?subject=\S*", " ", narrow(text), flags=re.IGNORECASE)
    found = tuple(dict.fromkeys(_EMAIL.findall(text)))
    if not found:
        return unreadable("is not an e-mail address", worth_a_note="@" in text)
    rest = _EMAIL.sub("", re.sub(r"[^<>@]{0,100}<([^<>]*)>", r" \1", text))
    if re.search(r"[^\W_]", re.sub(r"(?i)\b(e-?mail|pec|and|or|und|et|ou|e|y|o)\b", "", rest)) or "@" in rest:
        return ParsedCell(found, f"was read as {', '.join(found)}, without the rest", worth_a_note=True)
    return ParsedCell(found)


def phones(text: str) -> ParsedCell:
    """Numbers are kept as typed. A cell is split only into complete numbers, so 0444/874627 is one number."""
    if _PLAIN_NUMBER.fullmatch(text):
        return ParsedCell((text,))
    numbers = [narrow(text).strip(" ;,/")]
    for between, least in _BETWEEN_NUMBERS:
        numbers = [part for number in numbers for part in _split_numbers(number, between, least)]
    parsed = [
        digits(re.sub(r"(?i)^(tel|ph|phone|fax)\.?: ?(//)?|^tel\.? ", "", number)) for number in numbers
    ]
    kept = tuple(dict.fromkeys(value for each in parsed for value in each.values if _is_number(value)))
    doubt = next((each.doubt for each in parsed if each.doubt), "")
    return ParsedCell(kept, doubt) if kept else unreadable(doubt or "is not a whole telephone number")


def _split_numbers(text: str, between: str, least: int) -> list[str]:
    parts = [part for part in re.split(between, text) if part]
    if len(parts) == 3 and re.fullmatch(r"\+\d{1,3}", parts[0]):
        parts[:2] = [f"{parts[0]} {parts[1]}"]
    whole = all(_count(re.sub(r"^\+\d{1,3} ", "", part)) >= least for part in parts)
    return parts if whole else [text]


def _count(text: str) -> int:
    return sum(map(str.isdigit, text))


def _is_number(text: str) -> bool:
    return _count(text) >= (7 if text.startswith("+") else 5) and "@" not in text and "://" not in text
