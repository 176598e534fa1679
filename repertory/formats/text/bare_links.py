"""Finds the web addresses in prose, and tells where each one ends and the sentence goes on."""

import re
from collections.abc import Iterator

from repertory.model.web import is_web_address

_KANA_AND_HAN = "\u3005\u3041-\u30fa\u30fc-\u30ff\u3400-\u9fff\uf900-\ufaff\uff66-\uff9f\U00020000-\U0003ffff"
UNSPACED = _KANA_AND_HAN + "\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\uac00-\ud7af"
"""For a character class. In these scripts, no space separates an address from the words after it."""

_NEVER_INSIDE = (
    r'\s<>"`«»‹›“”„‘‚—―…•،؛؟۔।॥։።፣፤'
    "\u2190-\u2bff\U0001f000-\U0001faff"
    "\u200e\u200f\u202a-\u202e\u2066-\u2069\u3001-\u3004\u3008-\u301f\uff01-\uff0f\uff1a-\uff20\uff5b-\uff65"
)
_CANDIDATE = re.compile(
    rf"(?<![a-z])(?:https?|ftp)://(?:(?![,;|]+(?:https?://|www\.))[^{_NEVER_INSIDE}]){{1,2000}}",
    re.IGNORECASE,
)
_HOST = re.compile(
    r"\w+://(?:[\w.:%~-]+@)?(?:\[[\w:.]+\]|[\w\u0900-\u0dff\u0e00-\u0eff.\xad\u200b-]+)(?::\d+)?"
)
_UNSPACED_RUN = re.compile(f"[{UNSPACED}][{UNSPACED}・]*")
_PARTICLE = re.compile(
    "を|から|より|まで|です|[でにはへも](?![\u3041-\u309f])|で[すごお]|に[てあ]|の(?:ページ|サイト)|(?:에서|으로|입니다)|[을를에]$"
)
_MORE_ADDRESS = re.compile(r"[\w%-]*(?:/|\.[a-z]{2,4}\b|[?&]\w+=)", re.ASCII)
_ENDING = re.compile(r"(?<=\w\w)['’][^\W\dA-Z]{1,4}$|(?<=\.[a-z]{3})\([^()]*\)$")
"""The ending of a word, as in `guide's`, or a remark after the name of a file."""
_OPENING = {")": "(", "]": "[", "}": "{"}
_TRAILING = ".,;:!?'’*–|・\xad\u200b\u200c\u200d\u2060\ufeff"


def web_addresses(text: str) -> Iterator[tuple[int, int]]:
    """Yields the start and the end of each address."""
    end = 0
    while found := _CANDIDATE.search(text, end):
        address = _within_brackets(_before_the_next_words(found[0], _stands_alone(found))).rstrip(_TRAILING)
        address = _to_the_end_of_its_host(address if "/wiki/" in address else _ENDING.sub("", address))
        end = found.start() + max(len(address), len("ftp://"))
        if is_web_address(address):
            yield found.start(), end


def _stands_alone(found: re.Match[str]) -> bool:
    """Whether spaces set the address apart. In a sentence, that says little about a home page."""
    before, after = found.string[max(0, found.start() - 2) : found.start()], found.string[found.end() :][:2]
    if found[0].count("/") == 3 and _UNSPACED_RUN.search(
        before.rpartition("\n")[2] + after.partition("\n")[0]
    ):
        return False
    return not _UNSPACED_RUN.match(before[-1:]) and after[:1].strip() in ("", ">", '"')


def _before_the_next_words(candidate: str, stands_alone: bool) -> str:
    for run in _UNSPACED_RUN.finditer(candidate):
        before, rest = candidate[: run.start()], candidate[run.end() :]
        particle = _PARTICLE.search(run[0])
        if before[-1] in "/=-_." and _MORE_ADDRESS.match(rest) and "を" not in run[0] and "://" not in rest:
            continue
        if not _may_be_a_name(before, run[0], stands_alone):
            return before
        if particle and not (stands_alone and particle[0] in "でにはへも"):
            return before + run[0][: particle.start()]
    return candidate


def _may_be_a_name(before: str, run: str, stands_alone: bool) -> bool:
    """Whether the words are the name of a page or the value of a query, and so belong to the address."""
    if before[-1] in "=#" or (_UNSPACED_RUN.search(before.rpartition("/")[2]) and before.count("/") > 2):
        return True
    if "/wiki/" in before:
        return before[-1] in "/_(:" or not "\u3041" <= run[0] <= "\u309f"
    return before[-1] in "/_-" and stands_alone


def _within_brackets(candidate: str) -> str:
    """A bracket belongs to an address only if its partner is inside the address too."""
    opened: list[int] = []
    for bracket in re.finditer(r"[()\[\]{}]", candidate):
        if bracket[0] not in _OPENING:
            opened.append(bracket.start())
        elif opened and candidate[opened[-1]] == _OPENING[bracket[0]]:
            opened.pop()
        else:
            opened.append(bracket.start())
            break
    return candidate[: opened[0]] if opened else candidate


def _to_the_end_of_its_host(address: str) -> str:
    """Only a path, a query or a fragment can follow a host, so a link to `example.org's` has no `'s`."""
    host = _HOST.match(address)
    if not host:
        return ""
    return address if address[host.end() : host.end() + 1] in ("/", "?", "#") else host[0].rstrip("._-")
