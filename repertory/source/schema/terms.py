"""Checks a label against its built-in vocabulary, or against the closed list in the registry's profile."""

from collections.abc import Callable

from repertory.model.codes.vocabularies import Vocabulary, vocabulary
from repertory.model.record import FOLDERS
from repertory.model.settings import Settings
from repertory.model.text import Data
from repertory.model.web import is_web_address, runs_code
from repertory.source.schema import element_errors
from repertory.source.schema.composites import finish_currency
from repertory.source.schema.pasted_values import with_clean_parts
from repertory.source.schema.shapes import Element, element_at, shape_of, shapes_within
from repertory.source.schema.web_addresses import check_link, read_reference


def profiled_element(name: str) -> list[Element]:
    """Returns the elements that a profile means by `party.type`, `name.role` or `record.subject`, if any."""
    first, *path = name.split(".")
    shapes = [shape_of(cls) for cls in FOLDERS]
    if first != "record":
        shapes = [found for shape in shapes if (found := shapes_within(shape).get(first))]
    return [element for shape in shapes if (element := element_at(shape, path))]


def term_reader(element: Element, settings: Settings, keeps_unlisted: bool) -> Callable[[Data], Data]:
    """Returns a function that gives a label its vocabulary's spelling, or raises a `Fault`."""
    if element.format == "currency":
        return lambda label: finish_currency(label if "authority" in label else with_clean_parts(label))
    terms, is_reference = _vocabulary_of(element, settings), element.format == "reference"
    # Cleaning such a term could turn a valid record into an error, so it gets the warning for a typo.
    decides_a_rule = element.format == "relation type" or element.name in ("role", "protocol")

    def read(typed: Data) -> Data:
        if is_reference:
            label = _reference(typed)
        elif decides_a_rule or (terms and terms.known(typed["value"])):
            label = typed
        else:
            label = with_clean_parts(typed)
        if not terms or ("authority" in label and not terms.closed and not element.format):
            return label
        if term := terms.known(label["value"]):
            return {**label, "value": term}
        if not keeps_unlisted and (fault := element_errors.unlisted_term(label, element, terms)):
            raise fault
        return label

    return read


def _reference(typed: Data) -> Data:
    """A key is never changed, because the record's own key has the same characters."""
    read_reference(typed["value"])
    label = with_clean_parts(typed)
    if runs_code(label["value"]) or not ("authority" in label or is_web_address(label["value"])):
        return typed
    check_link(label["value"], label)
    return label


def _vocabulary_of(element: Element, settings: Settings) -> Vocabulary | None:
    if element.format == "relation type":
        return Vocabulary(settings.relation_types)
    starter = vocabulary(element.vocabulary) if element.vocabulary else None
    for name, terms in settings.vocabulary.items():
        if element in profiled_element(name):
            return (starter or Vocabulary(())).closed_to(terms)
    return starter
