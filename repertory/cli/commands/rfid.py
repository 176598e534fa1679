"""`repertory rfid`: decode a tag, check it against a profile, or encode a new tag."""

import re
from collections.abc import Iterator
from functools import partial
from typing import Annotated, Any

import typer

from repertory import rfid
from repertory.cli.options import TextOrJson
from repertory.cli.reports import rfid as report
from repertory.cli.rfid_input import InputTag, LibraryFinder, load_profile, read_tags
from repertory.cli.terminal import say
from repertory.model.finding import quoted
from repertory.rfid.elements import CONTENT_PARAMETER, element_named, elements
from repertory.rfid.tag import BLOCK_SIZE, MAX_BYTES, Tag, TagError

app = typer.Typer(
    add_completion=False, no_args_is_help=True, help="Read, write and check library RFID tags (ISO 28560)."
)


def _byte(text: str) -> int:
    if not re.fullmatch("(0[xX])?[0-9A-Fa-f]{1,2}", text):
        raise typer.BadParameter("give one byte in hexadecimal, such as C2 or 06")
    return int(text, 16)


TagsArgument = Annotated[
    list[str],
    typer.Argument(metavar="HEX", help="User memory in hexadecimal, a file of tags, or - for stdin."),
]
PartOption = Annotated[
    int | None, typer.Option(min=2, max=3, metavar="2|3", help="Read the tag as this part of ISO 28560.")
]
DsfidOption = Annotated[
    int | None, typer.Option(parser=_byte, metavar="XX", help="The tag's DSFID, such as 06 or 3E.")
]
AfiOption = Annotated[
    int | None, typer.Option(parser=_byte, metavar="XX", help="The tag's AFI, such as C2 or 07.")
]
ProfileOption = Annotated[
    str | None, typer.Option("--profile", metavar="KEY", help="A profile that the tag must also meet.")
]
InStockOption = Annotated[
    bool,
    typer.Option("--in-stock", help="The item is not on loan, so the elements for a loan are not required."),
]
FormatOption = Annotated[
    TextOrJson, typer.Option("--format", help="Use text for people, or json for programs.")
]


@app.command()
def decode(
    ctx: typer.Context,
    tags: TagsArgument,
    part: PartOption = None,
    dsfid: DsfidOption = None,
    output: FormatOption = TextOrJson.TEXT,
) -> None:
    """Show what a tag contains. The exit status is 1 if the tag is damaged."""
    read, libraries = read_tags(tags, ctx.obj, part=part, dsfid=dsfid), LibraryFinder(ctx.obj)
    if output is TextOrJson.JSON:
        report.print_json(read, [report.tag_as_json(each.tag, libraries) for each in read])
    else:
        report.print_tags(read, libraries)
    raise typer.Exit(int(any(each.tag.damage for each in read)))


@app.command()
def check(
    ctx: typer.Context,
    tags: TagsArgument,
    key: ProfileOption = None,
    part: PartOption = None,
    dsfid: DsfidOption = None,
    afi: AfiOption = None,
    in_stock: InStockOption = False,
    output: FormatOption = TextOrJson.TEXT,
) -> None:
    """Check a tag against ISO 28560 and a profile. The exit status is 1 if the tag breaks a rule."""
    profile = load_profile(key, ctx.obj)
    read = read_tags(tags, ctx.obj, part=part, dsfid=dsfid, afi=afi)
    breaches = [
        rfid.check(each.tag, profile, afi=each.afi, dsfid=each.dsfid, in_stock=in_stock) for each in read
    ]
    if output is TextOrJson.JSON:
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
        typer.Option(
            min=1, max=MAX_BYTES, metavar="BYTES", help="Fill a tag of this size, which erases old data."
        ),
    ] = None,
    key: ProfileOption = None,
    old: Annotated[
        str | None,
        typer.Option(
            "--from", metavar="HEX", help="Start from this tag or file of tags. ELEMENT= removes an element."
        ),
    ] = None,
    old_part: Annotated[
        int | None, typer.Option("--from-part", min=2, max=3, metavar="2|3", help="Read --from as this part.")
    ] = None,
    lock: Annotated[
        list[str] | None,
        typer.Option(
            metavar="ELEMENT", help="In Part 2, put this element in its own blocks, so that it can be locked."
        ),
    ] = None,
    block_size: Annotated[
        int, typer.Option(min=1, max=32, help="The number of bytes in one block of the chip.")
    ] = BLOCK_SIZE,
    national_codes: Annotated[
        bool, typer.Option("--national-codes", help="In Part 3, mark elements 23 and 25 as national codes.")
    ] = False,
    drop_unknown: Annotated[
        bool, typer.Option("--drop-unknown", help="Leave out the unknown elements and blocks of --from.")
    ] = False,
    in_stock: InStockOption = False,
    force: Annotated[
        bool, typer.Option("--force", help="Write values that break the rules, with a warning.")
    ] = False,
) -> None:
    """Print the bytes for a tag, in hexadecimal."""
    if not pairs and old is None:
        raise typer.BadParameter(
            "give at least one element, such as primary_item_identifier=123", param_hint="ELEMENT=VALUE"
        )
    profile, changes = load_profile(key, ctx.obj), _values(pairs or [], part)
    locked = [name for names in lock or () for name in names.split(",")]
    write = partial(rfid.encode, part=part, size=size, profile=profile, locked=locked, block_size=block_size)
    lines = []
    for input_tag in [InputTag(Tag(None, b""))] if old is None else read_tags([old], ctx.obj, part=old_part):
        try:
            memory = write(
                changes if old is None else _apply_changes(input_tag.tag, changes),
                unknown=[] if drop_unknown else input_tag.tag.unknown,
                national_codes=national_codes
                or any(s.detail == "a national code" for s in input_tag.tag.spans),
                in_stock=in_stock,
                force=force,
            )
        except TagError as error:
            raise TagError(input_tag.place + str(error)) from None
        for warning in _warnings(memory, part, profile, in_stock):
            say(f"{input_tag.place}warning: {warning}", err=True)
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
        if (part, number, value) != (3, CONTENT_PARAMETER, "1"):  # The encoder writes this value anyway.
            values[number] = value
    return values


def _apply_changes(tag: Tag, changes: dict[int, str]) -> dict[int, Any]:
    """Apply the changes. Some vendors write empty elements or a single zero byte, which are not copied."""
    if tag.damage:
        raise TagError(f"The old tag is damaged at offset {tag.damage[0].offset}. {tag.damage[0].message}")
    values: dict[int, Any] = dict(sorted(tag.elements.items()) if tag.part == 3 else tag.elements) | changes
    return {number: value for number, value in values.items() if str(value).strip("\0")}


def _warnings(memory: bytes, part: int, profile: rfid.Profile | None, in_stock: bool) -> Iterator[str]:
    for breach in rfid.check(rfid.decode(memory, part=part), profile, in_stock=in_stock):
        if breach.code != "no-owner":  # The user has just chosen which elements to write.
            yield breach.message
    if rfid.decode(memory).part != part:
        yield "These bytes also look like the other encoding, so be sure to set the tag's DSFID."
