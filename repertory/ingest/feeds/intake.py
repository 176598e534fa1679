"""A feed's records into a registry: which files to write and to remove, all decided before any is touched."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime

from repertory.formats.xml.reading import Reading, label
from repertory.ingest.drafts import Draft, targets
from repertory.ingest.feeds.linking import Linker
from repertory.ingest.feeds.ownership import Origin, held_records, is_the_same, new_keys, source_notes
from repertory.ingest.report import Outcome, Remark
from repertory.ingest.update.ledger import Ledger
from repertory.ingest.update.plan import Update
from repertory.model.finding import quoted
from repertory.model.record import Record
from repertory.model.spelling import fold
from repertory.model.text import Data
from repertory.model.web import is_uri
from repertory.source.folder import Source
from repertory.source.schema.normalize import Normalizer
from repertory.source.schema.short_form import short_form

MAX_KEY_CHARACTERS = 10_000
_OF_A_FILE = "registry object key"


@dataclass(frozen=True, slots=True)
class Delivery:
    """What a source gave, by its own keys."""

    arrived: Mapping[str, Reading]
    gone: frozenset[str] = frozenset()
    aliases: Mapping[str, str] = field(default_factory=dict)
    """Other names by which a relation may point at a key: OAI identifiers."""


@dataclass
class Plan:
    update: Update
    deleted: list[Record]
    moved: list[Record]
    """Records that change their class, and so their file."""
    is_complete: bool
    """False if a change had to be withheld, and must be asked for again."""

    @property
    def outcome(self) -> Outcome:
        return self.update.outcome

    def carry_out(self) -> None:
        """What goes is removed last, so that an interruption loses nothing."""
        for record in self.deleted:
            self.update.ledger.entries.pop(record.key, None)
        self.update.write()
        for record in (*self.moved, *self.deleted):
            (self.update.source.root / record.file).unlink(missing_ok=True)


def plan_intake(source: Source, origin: Origin, ledger: Ledger, delivery: Delivery) -> Plan:
    """A record that is refused can be no target, and one that is withheld may still name what was to go."""
    refusals: list[Remark] = []
    while True:
        intake = _Intake(source, origin, ledger, delivery)
        plan, refused = intake.plan()
        if refused:
            keys = {intake.keys[claim] for claim in refused}
            refusals += [remark for remark in plan.outcome.remarks if remark.key in keys]
            delivery = replace(
                delivery, arrived={k: v for k, v in delivery.arrived.items() if k not in refused}
            )
        elif plan.deleted and not plan.is_complete:
            delivery = replace(delivery, gone=frozenset())
        else:
            plan.outcome.remarks[:0] = refusals
            return plan


class _Intake:
    def __init__(self, source: Source, origin: Origin, ledger: Ledger, delivery: Delivery) -> None:
        self.source, self.origin, self.ledger, self.delivery = source, origin, ledger, delivery
        self.registry, self.normalizer, self.outcome = source.registry, Normalizer(source.settings), Outcome()
        publishers = {reading.publisher for reading in delivery.arrived.values()}
        self.held = held_records(self.registry, ledger, self.normalizer, publishers)
        self.faulty = {finding.file for finding in source.findings if finding.severity == "error"}
        self.keys: dict[str, str] = {}
        self._follow_changes_of_case()

    def _follow_changes_of_case(self) -> None:
        """To OAI-PMH, `abc` is deleted and `ABC` is new. To us they are one key, and one record."""
        gone = {fold(claim): claim for claim in self.delivery.gone if claim in self.held}
        for claim in self.delivery.arrived if gone else ():
            if claim not in self.held and fold(claim) in gone:
                self.held[claim] = self.held.pop(gone.pop(fold(claim)))

    def plan(self) -> tuple[Plan, set[str]]:
        """With the source's keys of the records that no valid file can hold."""
        arrived = {
            claim: each for claim, each in sorted(self.delivery.arrived.items()) if self._may_take(each)
        }
        removed = self._removed()
        self._choose_keys(arrived, removed)
        moved = self._moved(arrived)
        linker = self._linker()
        drafts = [*(self._draft(each, linker) for each in arrived.values()), *self._relinked(linker, removed)]
        update = self._update(drafts, {*removed.values(), *moved})
        refused = [draft for draft in drafts if "name" not in draft.data]
        refused = refused or update.plan(drafts, self.origin.name if self.origin.is_harvested else "")
        self.outcome.left.clear()
        is_complete = not any(remark.code == "not-updated" for remark in self.outcome.remarks)
        plan = Plan(update, list(removed.values()), moved, is_complete)
        return plan, {draft.claim for draft in refused} & arrived.keys()

    def _warn(self, claim: str, code: str, message: str) -> None:
        self.outcome.remarks.append(Remark(0, "", code, message, key=self.keys.get(claim, claim)))

    def _is_ours(self, record: Record) -> bool:
        return record.file in self.faulty or self.origin.owns(record)

    def _may_take(self, reading: Reading) -> bool:
        if len(reading.key) > MAX_KEY_CHARACTERS:
            self._warn(quoted(reading.key), "too-large", "its key is too long; the record was not written")
            return False
        if reading.key in self.held:
            rival, known = self.held[reading.key]
            # What came from our own dump notes no source, and is richer than any feed's copy of it.
            is_restored = self.origin.address and rival.data and not source_notes(rival)
            is_anothers = is_restored or (
                known.entry and known.entry.digest != reading.publisher and not is_the_same(rival, reading)
            )
            if is_anothers and not self.origin.is_harvested:
                del self.held[reading.key]
                return self._may_take(reading)
            return self._is_ours(rival) or self._leave(rival, reading)
        other = None if self.origin.is_harvested else self.registry.get(reading.key)
        if other is None or (self.origin.address and not is_the_same(other, reading)):
            return True
        return self._leave(other, reading)

    def _leave(self, rival: Record, reading: Reading) -> bool:
        undated = {"created": None, "modified": None}
        if rival.data | undated == reading.data | undated:
            self.outcome.unchanged.append(rival.file)
        else:
            self._warn(reading.key, "not-taken", f"{rival.file} is not this source's, so it is left as it is")
        return False

    def _removed(self) -> dict[str, Record]:
        """A record that someone here has named must stay. It is tried again in each run."""
        gone = {claim: self.held[claim][0] for claim in sorted(self.delivery.gone & self.held.keys())}
        named_in = dict(self._named_here()) if gone else {}
        removed = {}
        for claim, record in gone.items():
            if record.file in self.faulty or not self.origin.owns(record):
                continue
            if file := named_in.get(fold(record.key)):
                self._warn(
                    claim, "still-named", f"the source has deleted it, but it stays while {file} names it"
                )
            else:
                removed[claim] = record
        return removed

    def _named_here(self) -> Iterator[tuple[str, str]]:
        """Each folded key that is a target by someone's doing and not the source's, with the file."""
        ours = {record: known for record, known in self.held.values() if self.origin.owns(record)}
        for record in self.registry.records:
            keys = set(targets(record.data))
            if keys and record in ours and record.file not in self.faulty:
                keys -= set(targets(ours[record].base))
            yield from ((fold(key), record.file) for key in sorted(keys) if not is_uri(key))

    def _choose_keys(self, arrived: Mapping[str, Reading], removed: Mapping[str, Record]) -> None:
        self.keys = {
            claim: known.entry.key
            for claim, (_, known) in self.held.items()
            if known.entry and claim not in removed
        }
        fresh = new_keys(
            [claim for claim in arrived if claim not in self.keys], self.origin, self.registry.get
        )
        self.keys |= fresh
        for claim in (claim for claim, key in fresh.items() if key != claim):
            self._warn(
                claim, "key-taken", f"another record has the key {quoted(claim)}, so this one has a longer"
            )

    def _moved(self, arrived: Mapping[str, Reading]) -> list[Record]:
        held = {claim: self.held[claim][0] for claim in arrived if claim in self.held}
        return [
            each
            for claim, each in held.items()
            if each.cls != arrived[claim].cls and each.file not in self.faulty
        ]

    def _linker(self) -> Linker:
        aliases = {
            alias: self.keys[claim] for alias, claim in self.delivery.aliases.items() if claim in self.keys
        }
        keys = aliases | {fold(claim): key for claim, key in self.keys.items()} | self.keys
        if self.origin.is_harvested:
            return Linker(keys, self.origin.name, None)
        return Linker(keys, _OF_A_FILE, self.registry)

    def _draft(self, reading: Reading, linker: Linker) -> Draft:
        for warning in reading.warnings:
            self._warn(reading.key, "untidy-record", warning)
        noted = {"record_details": {"update_event": [self._note(reading)]}} if self.origin.address else {}
        plain = short_form(reading.cls, reading.data | noted, self.source.settings.text_language)
        data, findings = self.normalizer.normalize(reading.cls, plain)
        for finding in findings:
            if finding.severity == "error":
                fate = "it was left out" if "name" in data else "the record was not written"
                self._warn(reading.key, finding.code, f"{finding.message}; {fate}")
        key = self.keys[reading.key]
        return Draft(reading.cls, reading.key, linker.from_feed(data), key=key, digest=reading.publisher)

    def _note(self, reading: Reading) -> Data:
        """The first note stays, so that a run that brings nothing new changes no file."""
        if reading.key in self.held and (notes := source_notes(self.held[reading.key][0])):
            return notes[0]
        return {
            "type": label("add"),
            "date": datetime.now(UTC).date().isoformat(),
            "updater": label(reading.publisher or self.origin.name),
            "source": label(self.origin.address),
        }

    def _relinked(self, linker: Linker, removed: Mapping[str, Record]) -> Iterator[Draft]:
        """Records that did not come again, but whose targets have come or gone."""
        claims = {fold(record.key): claim for claim, record in removed.items()}
        for claim, (record, known) in self.held.items():
            is_waiting = (
                claim not in self.delivery.arrived and claim not in removed and self.origin.owns(record)
            )
            if is_waiting and known.entry and not {"relation", "access_policy"}.isdisjoint(record.data):
                data = linker.from_ledger(known.base, claims)
                if data != known.base:
                    yield Draft(record.cls, claim, data, key=record.key, digest=known.entry.digest)

    def _update(self, drafts: list[Draft], leaving: set[Record]) -> Update:
        staying = [reading for reading in self.source.readings if reading.record not in leaving]
        update = Update(replace(self.source, readings=staying), self.ledger, self.outcome)
        held = {claim: known for claim, (record, known) in self.held.items() if record not in leaving}
        update.matcher.matches |= {draft: held[draft.claim] for draft in drafts if draft.claim in held}
        return update
