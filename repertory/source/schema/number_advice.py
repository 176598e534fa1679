"""Works out what an invalid number may mean. It gives every possible meaning, or none if it cannot tell."""

import re
from decimal import Decimal

from repertory.model.codes.countries import is_currency
from repertory.model.pasted import narrow

_DIGITS = r"\d[\d.,'’ ]*\d|\d|(?<![^\W\d])[.,]\d+"
_NUMBER = re.compile(rf"(?P<before>[^\d-]*?)(?P<sign>-?)(?P<digits>{_DIGITS})(?P<after>\D*)")
_SIGN_BETWEEN = re.compile(r"(\d+) ?[€$£] ?(\d\d)")
_GROUPED = r"[1-9]\d{0,2}(?P<mark>[,.'’ ])(?:\d\d(?P=mark))*\d{3}(?:(?P=mark)\d{3})*"
_HUNDREDTHS = {
    "p",
    "pence",
    "penny",
    "c",
    "ct",
    "cts",
    "cent",
    "cents",
    "centimes",
    "¢",
    "øre",
    "öre",
    "gr",
}
_WHOLE_UNITS = re.compile(
    r"[a-z]{0,2}[$€£¥₹₩₪₺₽฿]|euros?|pounds?|dollars?|yen|yuan|fr|francs?|kr|kroner|kronor|zł|kč|ft|r[sp]|[円元원°ne]|"
)
_MULTIPLES = {
    "k": 3,
    "thousand": 3,
    "千": 3,
    "万": 4,
    "萬": 4,
    "million": 6,
    "millions": 6,
    "mio": 6,
    "millionen": 6,
}
_FREE = {"free", "free of charge", "no charge", "gratis", "gratuit", "gratuito", "kostenlos", "無料", "免费"}


def decimals(typed: str) -> list[str]:
    """For an amount, a quantity, a latitude or a longitude."""
    text = narrow(typed[:100]).lower()
    if text in _FREE:
        return ["0"]
    if between := _SIGN_BETWEEN.fullmatch(text):
        return [f"{between[1]}.{between[2]}"]
    found = _NUMBER.fullmatch(re.sub(r" ?(?:/| per | each| pro | par )\D*$|[.,]-+(?=\D*$)", "", text))
    if not found or _has_fraction_or_power(typed):
        return []
    before, after = found["before"].strip(" ."), found["after"].strip(" .")
    numbers = [found["sign"] + each for each in _readings(found["digits"])]
    if after in (*_HUNDREDTHS, "rp") and not before:
        # People write 0.50p for fifty pence, and Rp. means Rappen or rupiah.
        may_be_whole = after == "rp" or found["digits"].startswith(("0", ".", ","))
        cents = [f"{Decimal(each) / 100:.{2 + len(each.partition('.')[2])}f}" for each in numbers]
        return numbers * may_be_whole + cents
    if after.strip("° ") in ("s", "w") and not before and ("°" in after or not found["digits"].isdigit()):
        return [f"-{each.lstrip('-')}" for each in numbers]
    is_plain = all(_is_a_whole_unit(word) for word in (before, after.strip("° ")))
    return numbers if is_plain else []


def whole_numbers(typed: str) -> list[str]:
    """For a count, such as "about 12,000 volumes" or "1.2 million"."""
    found = _NUMBER.fullmatch(narrow(typed[:100]).lower())
    if not found or found["sign"] or _has_fraction_or_power(typed):
        return []
    word = (found["after"].split() or [""])[0].rstrip(".+")
    power = _MULTIPLES.get(word, _MULTIPLES.get(word[:1], 0) if not word.isascii() else 0)
    if not power and re.match(r"m$|km|bn|mil|mln|mrd|bill|tsd|taus|hundred|lakh|[億亿만]", word):
        return []
    values = [Decimal(each).scaleb(power) for each in _readings(found["digits"])]
    grouped = values[:1] if not power else values  # A count has no decimals, so 1.000 is a thousand.
    return [str(int(value)) for value in grouped if value > 0 and value == int(value)]


def _readings(digits: str) -> list[str]:
    """The meaning with separators of thousands comes first. 1,500 has both meanings."""
    readings = [re.sub(r"\D", "", digits)] if re.fullmatch(_GROUPED, digits) else []
    if digits.isdigit():
        readings.append(digits)
    elif found := re.fullmatch(rf"(?P<whole>{_GROUPED}(?!(?P=mark))|\d*)[.,](?P<fraction>\d+)", digits):
        fraction = re.sub(r"(?<=^\d\d)0$", "", found["fraction"])
        readings.append((re.sub(r"\D", "", found["whole"]) or "0") + f".{fraction}")
    return [each for each in dict.fromkeys(readings) if len(each) < 18]


def _is_a_whole_unit(word: str) -> bool:
    return bool(_WHOLE_UNITS.fullmatch(word)) or is_currency(word.upper())


def _has_fraction_or_power(typed: str) -> bool:
    return any(
        character.isnumeric() and not character.isdecimal() and character < "\u3000" for character in typed
    )
