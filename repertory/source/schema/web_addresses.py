"""Checks web and e-mail addresses, and suggests the address that was meant."""

import re

from repertory.model.finding import quoted
from repertory.model.web import is_email, is_web_address, runs_code
from repertory.source.schema import suggestions
from repertory.source.schema.scalars import Fault

_SECOND_ADDRESS = re.compile(
    r"[\s,;|、，](?:https?://|www\.)|\s(?:or|and|oder|und|ou|et) \S+\.|^\w+://[^/]+\w/?https?://",
    re.IGNORECASE,
)
_SECOND_SCHEME = re.compile(r"\w+://(?:www\.)?(?:https?|ftp)(?::|//)", re.IGNORECASE)
_HOST = re.compile(r"\w+://(?:[^\s/?#:@]+:[^\s/?#@]*@)?(?:\[[\w:.]+\]|[^\s/?#:@,;()\\]+)(?::\d*)?(?:[/?#]|$)")
_WORDS_AFTER = re.compile(r"\s(?!.*(?:/|\.\w{2,4}$|=))")


def read_reference(typed: str) -> str:
    if runs_code(typed):
        message = f"{quoted(typed)} is an address that would run code in a reader's browser"
        raise Fault("unsafe-address", message, "Write an address that begins with https://.")
    return typed


def read_web_address(typed: str) -> str:
    if not is_web_address(read_reference(typed)):
        raise _fault(typed, "is not a complete web address", typed)
    check_link(typed, typed)
    return typed


def check_link(typed: str, kept: object) -> None:
    """Warns about an address that looks complete, but would be a broken link."""
    if not is_web_address(typed):
        return
    if _SECOND_ADDRESS.search(typed):
        raise _fault(typed, "contains more than one web address", kept)
    if _SECOND_SCHEME.match(typed):
        raise _fault(typed, 'begins with "http" twice', kept)
    if not (host := _HOST.match(typed)) or ".." in host[0]:
        raise _fault(typed, "does not have a valid name of a site after the //", kept)
    if _WORDS_AFTER.search(typed) or typed.endswith(tuple(',;。、"“”»')):
        raise _fault(typed, "has a space or punctuation in it, so the link would include what follows", kept)


def _fault(typed: str, reason: str, kept: object) -> Fault:
    return Fault("bad-web-address", f"{quoted(typed)} {reason}", _web_address_fix(typed), kept=kept)


def _web_address_fix(typed: str) -> str:
    if is_email(mail := re.sub(r"^(?:https?://|mailto:)|/$", "", typed)):
        return f"It looks like an e-mail address: write email: {mail}"
    if re.fullmatch(r"[\w-]+(?:\.[\w-]+)+(?:/[^\s,;]*)?", typed):
        return f"Write https://{typed}"
    apart = re.sub(r"\s(?:or|and|oder|und|ou|et)\s|(?<=\w\.\w\w)(\w*/?)(?=https?://)", r"\1 , ", typed[:2000])
    found = suggestions.web_addresses(apart.rstrip("“”»"))
    if len(found) > 1:
        return f"Put the addresses in a list: {suggestions.in_a_list(found)}"
    if found:
        return f"Write {found[0]}"
    first, *rest = typed.split()
    if rest and is_web_address(first) and suggestions.web_addresses(first) == [first]:
        if first.rstrip("/").count("/") < 3:
            return f"Write {first}"
        joined = "%20".join([first, *rest])
        return f"If the words are part of the address, write {joined}\nIf they are not, write {first}"
    return "Copy the whole address from your browser, beginning with https://."


def read_email(typed: str) -> str:
    if is_email(read_reference(typed)):
        return typed
    spelt_out = re.sub(r" ?[(\[]at[)\]] ?| at | @ ?|@ ", "@", typed[:500], flags=re.IGNORECASE)
    spelt_out = re.sub(r" ?[(\[]dot[)\]] ?| dot ", ".", spelt_out, flags=re.IGNORECASE)
    has_a_gap = re.match(r"[\w.-]+ [\w.-]+@", spelt_out)  # The first word may be a part of the address.
    found = [] if has_a_gap else suggestions.emails(spelt_out)
    fix = (
        f"Write it as {suggestions.in_a_list(found)}"
        if found
        else "Write a whole address with one @ and no spaces."
    )
    raise Fault("bad-email", f"{quoted(typed)} is not an e-mail address", fix, kept=typed)
