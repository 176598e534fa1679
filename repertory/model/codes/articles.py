"""Leading articles, which are skipped when a name is filed."""

import re
from functools import cache

from repertory.model.codes.vocabularies import vocabulary_file

_OPENING_MARKS = "\"“„«‹‘'¿¡(["
_AFTER_AN_INITIAL = re.compile(r"(?:and|e|y|és)\s|\w(?:\W|$)")
"""After these, a single letter is an initial and not an article: A B Smith Library, A and M College."""


def without_article(name: str, language: str) -> str:
    """The name without its leading article in a language (an ISO 639-2/B code). Some text always remains."""
    pattern = _article_pattern(language.partition("-")[0])
    found = pattern.match(name) if pattern else None
    if not found:
        return name
    rest = name[found.end() :]
    is_initial = len(found["article"].strip()) == 1 and _AFTER_AN_INITIAL.match(rest)
    return name if is_initial else rest


@cache
def _article_pattern(language: str) -> re.Pattern[str] | None:
    table = vocabulary_file("articles")
    articles = [_written(each) + _space_after(each) for each in table["articles"].get(language, ())]
    articles += [rf"{each}(?=\w\w)" for each in table["prefixes"].get(language, ())]
    if not articles:
        return None
    exceptions = "".join(rf"(?!{_written(each)}\b)" for each in table["exceptions"].get(language, ()))
    marks = f"[{re.escape(_OPENING_MARKS)}]"
    return re.compile(
        rf"(?:{marks}\s?)?{exceptions}(?P<article>{'|'.join(articles)})(?=(?:{marks}\s?)?\w)", re.IGNORECASE
    )


def _written(words: str) -> str:
    return re.escape(words).replace("'", "['’‘ʼ]")


def _space_after(article: str) -> str:
    return r"\s*" if article.endswith(("'", "-")) else r"\s+"
