"""`repertory rfid`: what a tag holds, whether it meets a profile, and the bytes for a new one."""

import re
from collections.abc import Iterator
from enum import StrEnum
from functools import partial
from typing import Annotated, Any

import typer

from repertory import rfid
from repertory.cli.reports import rfid as report
from repertory.cli.rfid_input import Libraries, Reading, profile_named, readings
from repertory.cli.terminal import say
from repertory.model.finding import quoted
from repertory.rfid.elements import CONTENT_PARAMETER, element_named, elements
from repertory.rfid.tag import BLOCK_SIZE, MAX_BYTES, Tag, TagError

app = typer.Typer(
    add_completion=False, no_args_is_help=True, help="Read, write and check library RFID tags (ISO 28560)."
)


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


def _byte(text: str) -> int:
    if not re.fullmatch("(0[xX])?[0-9A-Fa-f]{1,2}", text):
        raise typer.BadParameter("give one byte in hexadecimal, such as C2 or 06")
    return int(text, 16)


Tags = Annotated[
    list[str],
    typer.Argument(metavar="HEX", help="User memory in hexadecimal, a file of tags, or - for stdin."),
]
Part = Annotated[
    int | None, typer.Option(min=2, max=3, metavar="2|3", help="Read it as this part of ISO 28560.")
]
Dsfid = Annotated[
    int | None, typer.Option(parser=_byte, metavar="XX", help="The tag's DSFID, such as 06 or 3E.")
]
Afi = Annotated[int | None, typer.Option(parser=_byte, metavar="XX", help="The tag's AFI, such as C2 or 07.")]
ProfileKey = Annotated[
    str | None, typer.Option("--profile", metavar="KEY", help="A profile to meet as well.")
]
InStock = Annotated[
    bool, typer.Option("--in-stock", help="The item is not on loan, and needs no elements of one.")
]
Output = Annotated[Format, typer.Option("--format", help="For people, or for programs.")]


@app.command()
def decode(
    ctx: typer.Context, tags: Tags, part: Part = None, dsfid: Dsfid = None, output: Output = Format.TEXT
) -> None:
    """Show what a tag holds. Exits 1 if it is damaged."""
    read, libraries = readings(tags, ctx.obj, part=part, dsfid=dsfid), Libraries(ctx.obj)
    if output is Format.JSON:
        report.print_json(read, [report.tag_as_json(each.tag, libraries) for each in read])
    else:
        report.print_tags(read, libraries)
    raise typer.Exit(int(any(each.tag.damage for each in read)))


@app.command()
def check(
    ctx: typer.Context,
    tags: Tags,
    key: ProfileKey = None,
    part: Part = None,
    dsfid: Dsfid = None,
    afi: Afi = None,
    in_stock: InStock = False,
    output: Output = Format.TEXT,
) -> None:
    """Hold a tag against ISO 28560 and a profile. Exits 1 on a breach."""
    profile = profile_named(key, ctx.obj)
    read = readings(tags, ctx.obj, part=part, dsfid=dsfid, afi=afi)
    breaches = [
        rfid.check(each.tag, profile, afi=each.afi, dsfid=each.dsfid, in_stock=in_stock) for each in read
    ]
    if output is Format.JSON:
        report.print_json(
            read, [report.breaches_as_json(r.tag, b) for r, b in zip(read, breaches, strict=True)]
        )
    else:
        report.print_breaches(read, breaches, profile)
    raise typer.Exit(int(any(map(report.fails, breaches))))


@app.command()
def encode(
    ctx: typer.Context,
    part: Annotated[int, typer.Option(min=2, max=3, metavar="2|3", help="The part of ISO 28560 to follow.")],
    pairs: Annotated[
        list[str] | None, typer.Argument(metavar="ELEMENT=VALUE", help="An element by name or number.")
    ] = None,
    size: Annotated[
        int | None,
        typer.Option(min=1, max=MAX_BYTES, metavar="BYTES", help="Fill a tag of this size, wiping old data."),
    ] = None,
    key: ProfileKey = None,
    old: Annotated[
        str | None,
        typer.Option(
            "--from", metavar="HEX", help="Start from this tag, or file of tags. ELEMENT= drops one."
        ),
    ] = None,
    old_part: Annotated[
        int | None, typer.Option("--from-part", min=2, max=3, metavar="2|3", help="Read --from as this part.")
    ] = None,
    lock: Annotated[
        list[str] | None,
        typer.Option(metavar="ELEMENT", help="In Part 2, give it blocks of its own, to lock."),
    ] = None,
    block_size: Annotated[
        int, typer.Option(min=1, max=32, help="The bytes in a block of the chip.")
    ] = BLOCK_SIZE,
    national_codes: Annotated[
        bool, typer.Option("--national-codes", help="In Part 3, mark elements 23 and 25 as national codes.")
    ] = False,
    drop_unknown: Annotated[
        bool, typer.Option("--drop-unknown", help="Leave out the unknown elements and blocks of --from.")
    ] = False,
    in_stock: InStock = False,
    force: Annotated[
        bool, typer.Option("--force", help="Write values that break the rules, with a warning.")
    ] = False,
) -> None:
    """Print the bytes for a tag, in hexadecimal."""
    if not pairs and old is None:
        raise typer.BadParameter(
            "give at least one, such as primary_item_identifier=123", param_hint="ELEMENT=VALUE"
        )
    profile, changes = profile_named(key, ctx.obj), _values(pairs or [], part)
    locked = [name for names in lock or () for name in names.split(",")]
    write = partial(rfid.encode, part=part, size=size, profile=profile, locked=locked, block_size=block_size)
    lines = []
    for reading in [Reading(Tag(None, b""))] if old is None else readings([old], ctx.obj, part=old_part):
        try:
            memory = write(
                changes if old is None else _changed(reading.tag, changes),
                unknown=[] if drop_unknown else reading.tag.unknown,
                national_codes=national_codes
                or any(s.detail == "a national code" for s in reading.tag.spans),
                in_stock=in_stock,
                force=force,
            )
        except TagError as error:
            raise TagError(reading.place + str(error)) from None
        for warning in _warnings(memory, part, profile, in_stock):
            say(f"{reading.place}warning: {warning}", err=True)
        lines.append(memory.hex().upper())
    say("\n".join(lines))


def _values(pairs: list[str], part: int) -> dict[int, str]:
    values: dict[int, str] = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        if not equals:
            raise typer.BadParameter(f"{report.printable(quoted(pair))} has no =", param_hint="ELEMENT=VALUE")
        number = element_named(name).number
        if number in values:
            raise TagError(f"{elements()[number]} is given twice.")
        if (part, number, value) != (3, CONTENT_PARAMETER, "1"):  # that is what the encoder writes anyway
            values[number] = value
    return values


def _changed(tag: Tag, changes: dict[int, str]) -> dict[int, Any]:
    """Some vendors write empty elements, or a lone zero byte. They say nothing, and are not carried over."""
    if tag.damage:
        raise TagError(f"The old tag is damaged at offset {tag.damage[0].offset}. {tag.damage[0].message}")
    values: dict[int, Any] = dict(sorted(tag.elements.items()) if tag.part == 3 else tag.elements) | changes
    return {number: value for number, value in values.items() if str(value).strip("\0")}


def _warnings(memory: bytes, part: int, profile: rfid.Profile | None, in_stock: bool) -> Iterator[str]:
    for breach in rfid.check(rfid.decode(memory, part=part), profile, in_stock=in_stock):
        if breach.code != "no-owner":  # the caller has just chosen the elements
            yield breach.message
    if rfid.decode(memory).part != part:
        yield "These bytes happen to look like the other encoding, so be sure to set the tag's DSFID."
