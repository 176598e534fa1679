"""Decodes the bytes of a YAML file. UTF-8 and UTF-16 are accepted, with any line endings."""

import codecs
import os
import stat
import unicodedata
from itertools import pairwise
from pathlib import Path

from repertory.model.finding import Finding, InputError

MAX_BYTES = 4_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class Unreadable(InputError):
    """No part of the file can be used."""

    def __init__(self, code: str, message: str, fix: str, line: int = 1, column: int = 1):
        super().__init__(f"line {line}: {message}. {fix}")
        self.code, self.message, self.fix, self.line, self.column = code, message, fix, line, column

    def finding(self, file: str) -> Finding:
        return Finding("error", self.code, file, self.message, self.fix, (), self.line, self.column)


def read_bytes(root: Path, file: str) -> bytes:
    """Reads a file of the registry, and refuses a path that goes through a symbolic link."""
    path = root / file
    if any(step.is_symlink() for step in (path, *path.parents[: file.count("/")])):
        raise symbolic_link()
    return read_regular_file(str(path))


def read_regular_file(path: str) -> bytes:
    try:
        descriptor = os.open(path, os.O_RDONLY | getattr(os, "O_NONBLOCK", 0) | getattr(os, "O_BINARY", 0))
        try:
            status = os.fstat(descriptor)
            if not stat.S_ISREG(status.st_mode):
                raise Unreadable("unreadable-file", "this is not an ordinary file", "Remove or replace it.")
            return os.read(descriptor, min(status.st_size, MAX_BYTES + 1))
        finally:
            os.close(descriptor)
    except OSError as error:
        message = f"this file cannot be read: {error.strerror}"
        raise Unreadable(
            "unreadable-file", message, "Check that it exists and that you may read it."
        ) from error


def symbolic_link() -> Unreadable:
    message = "this is a symbolic link, which could lead out of the registry, so it is not followed"
    return Unreadable("symbolic-link", message, "Replace the link with the real file or folder.")


def decode(content: bytes) -> str:
    """Returns the text in NFC, with `\\n` for every line ending."""
    if len(content) > MAX_BYTES:
        message = f"this file is larger than the limit of {MAX_BYTES:,} bytes"
        raise Unreadable("too-large", message, "Split it, or link to long material with info_pointer.")
    encoding = encoding_of(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        raise _in_another_encoding(content, encoding, error) from error
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text if text.isascii() else unicodedata.normalize("NFC", text.lstrip("\ufeff"))


def encoding_of(content: bytes) -> str:
    if content[:1] in (b"\xff", b"\xfe", b"\0"):
        for mark, encoding in _MARKS:
            if content.startswith(mark):
                return encoding
    # Without a byte-order mark, UTF-16 is recognized by the zero byte in its first character (YAML 1.2, 5.2).
    if 0 in content[:2] and len(content) > 1:
        return "utf-16-be" if content[0] == 0 else "utf-16-le"
    return "utf-8"


def _in_another_encoding(content: bytes, tried: str, error: UnicodeDecodeError) -> Unreadable:
    before = content[: error.start].decode(tried, "replace").replace("\r\n", "\n").replace("\r", "\n")
    line, column = before.count("\n") + 1, len(before) - before.rfind("\n")
    what = f"its encoding looks like {_likely_encoding(content)}" if tried == "utf-8" else "it is incomplete"
    message = f"this file is not UTF-8 or UTF-16 text (byte 0x{content[error.start]:02X}): {what}"
    fix = 'Save the file again with the encoding UTF-8. Most editors offer this under "Save as".'
    return Unreadable("wrong-encoding", message, fix, line, column)


def _likely_encoding(content: bytes) -> str:
    import chardet

    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return "a word processor's or spreadsheet's own format"
    # chardet is unreliable on short samples. Single accented letters among ASCII are usually Western.
    pairs = sum(a > 127 and b > 127 for a, b in pairwise(content[:20_000]))
    guess = chardet.detect(content[:100_000])["encoding"] if pairs > 2 else None
    return guess or "Windows-1252 or Latin-1 (ANSI)"
