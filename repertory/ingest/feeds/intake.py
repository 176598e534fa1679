"""Plans which files to write and remove for a feed's records. No file changes until the plan is complete."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime

from repertory.formats.xml.reading import FeedRecord, label
from repertory.ingest.drafts import Draft, targets
from repertory.ingest.feeds.linking import Linker
from repertory.ingest.feeds.ownership import FeedOrigin, held_records, is_the_same, new_keys, source_notes
from repertory.ingest.report import ImportResult, Remark
from repertory.ingest.update.ledger import Ledger
from repertory.ingest.update.plan import RegistryUpdate
from repertory.model.finding import quoted
from repertory.model.record import Record
from repertory.model.spelling import fold
from repertory.model.text import Data
from repertory.model.web import is_uri
from repertory.source.folder import Source
from repertory.source.schema.normalize import Normalizer
from repertory.source.schema.short_form import short_form

MAX_KEY_CHARACTERS = 10_000
_FILE_KEY_AUTHORITY = "registry object key"


@dataclass(frozen=True, slots=True)
class Delivery:
    """The records that a source delivered, by the source's own keys."""

    arrived: Mapping[str, FeedRecord]
    gone: frozenset[str] = frozenset()
    aliases: Mapping[str, str] = field(default_factory=dict)
    """OAI identifiers, by which a relation may also refer to a record, with the key of each."""
    originals: Mapping[str, str] = field(default_factory=dict)
    """For each of the source's records that is a copy, the address to which a relation to it leads."""


@dataclass
class FeedPlan:
    update: RegistryUpdate
    deleted: list[Record]
    moved: list[Record]
    """Records whose class changes, and which therefore move to another file."""
    is_complete: bool
    """False if a change had to be withheld, so that the next harvest must request it again."""

    @property
    def result(self) -> ImportResult:
        return self.update.result

    def apply(self) -> None:
        """Files are removed last, so that an interruption loses nothing."""
        for record in self.deleted:
            self.update.ledger.entries.pop(record.key, None)
        self.update.write()
        for record in (*self.moved, *self.deleted):
            (self.update.source.root / record.file).unlink(missing_ok=True)


def plan_intake(source: Source, origin: FeedOrigin, ledger: Ledger, delivery: Delivery) -> FeedPlan:
    """Repeat the planning until nothing more has to be dropped.

    A refused record cannot be the target of a relation, and a record whose update is withheld may still refer
    to a record that was going to be deleted.
    """
    refusals: list[Remark] = []
    while True:
        intake = _Intake(source, origin, ledger, delivery)
        plan, refused = intake.plan()
        if refused:
            keys = {intake.keys[claim] for claim in refused}
            refusals += [remark for remark in plan.result.remarks if remark.key in keys]
            delivery = replace(
                delivery, arrived={k: v for k, v in delivery.arrived.items() if k not in refused}
            )
        elif plan.deleted and not plan.is_complete:
            delivery = replace(delivery, gone=frozenset())
        else:
            plan.result.remarks[:0] = refusals
            return plan


class _Intake:
    def __init__(self, source: Source, origin: FeedOrigin, ledger: Ledger, delivery: Delivery) -> None:
        self.source, self.origin, self.ledger, self.delivery = source, origin, ledger, delivery
        self.registry, self.normalizer, self.result = (
            source.registry,
            Normalizer(source.settings),
            ImportResult(),
        )
        publishers = {incoming.publisher for incoming in delivery.arrived.values()}
        self.held = held_records(self.registry, ledger, self.normalizer, publishers)
        self.invalid_files = {finding.file for finding in source.findings if finding.severity == "error"}
        self.keys: dict[str, str] = {}
        self._follow_changes_of_case()

    def _follow_changes_of_case(self) -> None:
        """In OAI-PMH, `abc` is deleted and `ABC` is new. In a registry they are the same key and record."""
        gone = {fold(claim): claim for claim in self.delivery.gone if claim in self.held}
        for claim in self.delivery.arrived if gone else ():
            if claim not in self.held and fold(claim) in gone:
                self.held[claim] = self.held.pop(gone.pop(fold(claim)))

    def plan(self) -> tuple[FeedPlan, set[str]]:
        """Return the plan, and the source's keys of the records that cannot be written as valid files."""
        arrived = {
            claim: each for claim, each in sorted(self.delivery.arrived.items()) if self._may_import(each)
        }
        removed = self._removed()
        self._choose_keys(arrived, removed)
        moved = self._moved(arrived)
        linker = self._linker()
        drafts = [*(self._draft(each, linker) for each in arrived.values()), *self._relinked(linker, removed)]
        update = self._update(drafts, {*removed.values(), *moved})
        refused = [draft for draft in drafts if "name" not in draft.data]
        refused = refused or update.plan(drafts, self.origin.name if self.origin.is_harvested else "")
        self.result.missing_from_source.clear()
        is_complete = not any(remark.code == "not-updated" for remark in self.result.remarks)
        plan = FeedPlan(update, list(removed.values()), moved, is_complete)
        return plan, {draft.claim for draft in refused} & arrived.keys()

    def _warn(self, claim: str, code: str, message: str) -> None:
        self.result.remarks.append(Remark(0, "", code, message, key=self.keys.get(claim, claim)))

    def _is_ours(self, record: Record) -> bool:
        return record.file in self.invalid_files or self.origin.owns(record)

    def _may_import(self, incoming: FeedRecord) -> bool:
        if len(incoming.key) > MAX_KEY_CHARACTERS:
            self._warn(
                quoted(incoming.key), "too-large", "the record was not written, because its key is too long"
            )
            return False
        if incoming.key in self.held:
            existing, known = self.held[incoming.key]
            # A record restored from our own dump has no source note, and more detail than a feed's copy.
            is_restored = self.origin.address and existing.data and not source_notes(existing)
            is_from_elsewhere = is_restored or (
                known.entry
                and known.entry.digest != incoming.publisher
                and not is_the_same(existing, incoming)
            )
            if is_from_elsewhere and not self.origin.is_harvested:
                del self.held[incoming.key]
                return self._may_import(incoming)
            return self._is_ours(existing) or self._keep_existing(existing, incoming)
        other = None if self.origin.is_harvested else self.registry.get(incoming.key)
        if other is None or (self.origin.address and not is_the_same(other, incoming)):
            return True
        return self._keep_existing(other, incoming)

    def _keep_existing(self, existing: Record, incoming: FeedRecord) -> bool:
        undated = {"created": None, "modified": None}
        if existing.data | undated == incoming.data | undated:
            self.result.unchanged.append(existing.file)
        else:
            self._warn(
                incoming.key,
                "not-taken",
                f"{existing.file} did not come from this source, so it was not changed",
            )
        return False

    def _removed(self) -> dict[str, Record]:
        """A record is kept while a local record refers to it. Each harvest tries the deletion again."""
        gone = {claim: self.held[claim][0] for claim in sorted(self.delivery.gone & self.held.keys())}
        named_in = dict(self._local_references()) if gone else {}
        removed = {}
        for claim, record in gone.items():
            if record.file in self.invalid_files or not self.origin.owns(record):
                continue
            if file := named_in.get(fold(record.key)):
                self._warn(
                    claim,
                    "still-named",
                    f"the source has deleted this record, but it is kept while {file} refers to it",
                )
            else:
                removed[claim] = record
        return removed

    def _local_references(self) -> Iterator[tuple[str, str]]:
        """Yield each folded key that a person (not the source) has referred to, with the referring file."""
        ours = {record: known for record, known in self.held.values() if self.origin.owns(record)}
        for record in self.registry.records:
            keys = set(targets(record.data))
            if keys and record in ours and record.file not in self.invalid_files:
                keys -= set(targets(ours[record].base))
            yield from ((fold(key), record.file) for key in sorted(keys) if not is_uri(key))

    def _choose_keys(self, arrived: Mapping[str, FeedRecord], removed: Mapping[str, Record]) -> None:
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
                claim,
                "key-taken",
                f"another record has the key {quoted(claim)}, so this record got a longer key",
            )

    def _moved(self, arrived: Mapping[str, FeedRecord]) -> list[Record]:
        held = {claim: self.held[claim][0] for claim in arrived if claim in self.held}
        return [
            each
            for claim, each in held.items()
            if each.cls != arrived[claim].cls and each.file not in self.invalid_files
        ]

    def _linker(self) -> Linker:
        aliases = {
            alias: self.keys[claim] for alias, claim in self.delivery.aliases.items() if claim in self.keys
        }
        # A link to our own key would publish the inverse relation, which the source would then send back.
        keys = (
            {**self.delivery.originals, **aliases}
            | {fold(claim): key for claim, key in self.keys.items()}
            | self.keys
        )
        if self.origin.is_harvested:
            return Linker(keys, self.origin.name, None)
        return Linker(keys, _FILE_KEY_AUTHORITY, self.registry)

    def _draft(self, incoming: FeedRecord, linker: Linker) -> Draft:
        for warning in incoming.warnings:
            self._warn(incoming.key, "untidy-record", warning)
        noted = {"record_details": {"update_event": [self._note(incoming)]}} if self.origin.address else {}
        plain = short_form(incoming.cls, incoming.data | noted, self.source.settings.text_language)
        data, findings = self.normalizer.normalize(incoming.cls, plain)
        for finding in findings:
            if finding.severity == "error":
                consequence = "it was left out" if "name" in data else "the record was not written"
                self._warn(incoming.key, finding.code, f"{finding.message}; {consequence}")
        key = self.keys[incoming.key]
        return Draft(incoming.cls, incoming.key, linker.from_feed(data), key=key, digest=incoming.publisher)

    def _note(self, incoming: FeedRecord) -> Data:
        """Keep the first source note, so that a harvest with nothing new changes no file."""
        if incoming.key in self.held and (notes := source_notes(self.held[incoming.key][0])):
            has_moved = notes[0]["source"]["value"] in self.origin.former_addresses
            return notes[0] | {"source": label(self.origin.address)} if has_moved else notes[0]
        return {
            "type": label("add"),
            "date": datetime.now(UTC).date().isoformat(),
            "updater": label(incoming.publisher or self.origin.name),
            "source": label(self.origin.address),
        }

    def _relinked(self, linker: Linker, removed: Mapping[str, Record]) -> Iterator[Draft]:
        """Update the records that were not delivered again, but whose targets were added or removed."""
        claims = {fold(record.key): claim for claim, record in removed.items()}
        for claim, (record, known) in self.held.items():
            is_waiting = (
                claim not in self.delivery.arrived and claim not in removed and self.origin.owns(record)
            )
            if is_waiting and known.entry and not {"relation", "access_policy"}.isdisjoint(record.data):
                data = linker.from_ledger(known.base, claims)
                if data != known.base:
                    yield Draft(record.cls, claim, data, key=record.key, digest=known.entry.digest)

    def _update(self, drafts: list[Draft], leaving: set[Record]) -> RegistryUpdate:
        staying = [file for file in self.source.readings if file.record not in leaving]
        update = RegistryUpdate(replace(self.source, readings=staying), self.ledger, self.result)
        held = {claim: known for claim, (record, known) in self.held.items() if record not in leaving}
        update.matcher.matches |= {draft: held[draft.claim] for draft in drafts if draft.claim in held}
        return update
