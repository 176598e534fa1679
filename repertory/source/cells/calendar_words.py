"""The names of days and months in many languages, from CLDR."""

import re
from collections.abc import Iterable
from functools import cache

from babel import Locale

from repertory.model.pasted import narrow

LANGUAGES = (
    *("en", "de", "fr", "es", "it", "nl", "pt", "ca", "sv", "da", "nb", "fi", "pl", "cs", "sk", "sl", "hu"),
    *("ro", "et", "lv", "lt", "el", "ru", "uk", "bg", "tr", "cy", "ja", "ko", "zh", "zh_Hant"),
)
_DAY_GROUPS = {
    (1, 2, 3, 4, 5): "weekdays weekday wochentags vardagar hverdager hverdage arkisin laborables "
    "平日 평일 工作日",
    (6, 7): "weekends weekend wochenende 週末 周末 주말",
    (1, 2, 3, 4, 5, 6, 7): "daily everyday täglich dagelijks diario codziennie ежедневно 毎日 매일 每天 每日",
}
_UNLISTED_DAYS = {
    "en": {"tues": 2, "weds": 3, "thur": 4, "thurs": 4, "m": 1, "mn": 1, "w": 3, "f": 5},
    "de": {"sonnabend": 6},
    "es": {"l": 1, "m": 2, "x": 3, "j": 4, "v": 5, "s": 6, "d": 7, "miercoles": 3, "sabado": 6, "sabados": 6},
    "it": {"lunedi": 1, "martedi": 2, "mercoledi": 3, "giovedi": 4, "venerdi": 5},
    "pl": {"pn": 1, "sb": 6, "nd": 7},
    "pt": {"segunda": 1, "terça": 2, "quarta": 3, "quinta": 4, "sexta": 5},
    "ja": {f"{day}曜": number for number, day in enumerate("月火水木金土日", 1)},
}


def plain(word: str) -> str:
    return narrow(word).lower().strip(".").removesuffix("-feira")


@cache
def days(language: str) -> dict[str, tuple[int, ...]]:
    """Monday is 1, as in ISO 8601."""
    widths = Locale.parse(language).days["format"]
    names = {
        plain(name): day + 1
        for width in ("short", "abbreviated", "wide")
        for day, name in widths[width].items()
    }
    names |= {f"{plain(name)}s": day + 1 for day, name in widths["wide"].items()}
    names |= _UNLISTED_DAYS.get(language, {})
    groups = {word: group for group, words in _DAY_GROUPS.items() for word in words.split()}
    return {name: (day,) for name, day in names.items()} | groups


@cache
def _months(language: str) -> dict[str, int]:
    forms = Locale.parse(language).months
    tables = [forms[use][width] for use in ("format", "stand-alone") for width in ("abbreviated", "wide")]
    names = {plain(name).removeprefix("de "): month for table in tables for month, name in table.items()}
    return names | {"sept": 9}


def month(word: str) -> int | None:
    return next((found for language in LANGUAGES if (found := _months(language).get(word))), None)


def language_of_days(texts: Iterable[str], preferred: str = "en") -> str:
    """Returns the language that matches the most words. "di" is Sunday in French but Tuesday in German."""
    words = {word for text in texts for word in re.findall(r"[^\W\d_]+", plain(text))}
    words |= {letter for word in words for letter in word if letter >= "\u4e00"}
    if not words:
        return preferred
    joined = " ".join(words)

    def known(language: str) -> int:
        names = days(language)
        if language in ("ja", "ko", "zh", "zh_Hant"):
            return sum(len(name) ** 2 for name in names if name in joined and not name.isascii())
        return sum(len(word) for word in words if word in names)

    return max((preferred, *LANGUAGES), key=known)
