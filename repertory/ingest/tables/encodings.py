"""Detects the encoding of a table, and decodes it."""

import codecs
import re
from itertools import pairwise

import chardet

from repertory.model.finding import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = (
    *("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257"),
    *("iso8859-2", "iso8859-5", "iso8859-7", "iso8859-15", "koi8-r", "koi8-u"),
    *("cp850", "cp852", "cp866", "mac-roman"),
    *("cp932", "euc-jp", "cp949", "gb18030", "big5"),
)
# Files labelled with the encoding on the left are usually written by Windows in the one on the right.
_SUPERSETS = {"shift_jis": "cp932", "euc_kr": "cp949", "gb2312": "gb18030", "gbk": "gb18030", "big5": "cp950"}
_NOT_ASCII = re.compile(rb"[^\s,;|]{0,30}[\x80-\xff][^\n\r\t,;]{0,60}")
_SAMPLE_BYTES = 50_000
_COMMONNESS = {
    "cp1252": 1.25,
    "cp1257": 0.9,
    "cp1250": 1.1,
    "cp1251": 1.02,
    "mac-roman": 0.9,
    "iso8859-15": 0.9,
}
_LETTER, _OTHER_ALPHABET, _SIGN = (
    r"[^\W\d_]",
    "[\u0370-\u0e7f]",
    "[¡-©«¬®-³µ¶¸¹»-¿×÷†‡‰ˆ˜ˇ˘˛˝¨¯„‚‹›™•…€ƒ\u2200-\u22ff]",
)
_ODD = re.compile(
    "[\x80-\x9f\u2500-\u259f\ue000-\uf8ff∂-≥˚]"  # controls, box drawing, private use, mathematics
    f"|(?<={_LETTER}){_SIGN}(?={_LETTER})|[£¥¤¦¬¯¨¸¹³](?={_LETTER})|(?<=[a-z])[¹¾¼±¶¿]"  # signs in words
    f"|(?<=[A-Za-z]){_OTHER_ALPHABET}|{_OTHER_ALPHABET}(?=[A-Za-z])"  # two alphabets in a word
    "|(?<=[A-Za-z])[\u3000-\uffef](?=[a-z]|[ ,;\n])|(?<![^ ,;\n])[\u3000-\uffef](?=[a-z])"
    "|(?<=[\xa1-\u024f]{3})[\xa1-\u024f]"  # a fourth accented letter in a row
    "|[\uff61-\uff9f](?=[\u4e00-\u9fff])|(?<=[\u4e00-\u9fff])[\uac00-\ud7af](?=[\u4e00-\u9fff])"
)


def decode(data: bytes, encoding: str | None = None) -> tuple[str, str]:
    """Return the text, and a description of how it was decoded."""
    if encoding:
        return _decode_as(data, encoding), encoding
    if known := _unicode_form(data):
        return _decode_as(data, known), known.removesuffix("-sig").upper()
    try:
        return data.decode(), "UTF-8"
    except UnicodeDecodeError as error:
        _refuse_damaged_utf8(data, error)
    guess = _code_page(data)
    text = _decode_as(data, guess)
    return text, f'{guess} (detected: if "{_example(text)}" looks wrong, give --encoding)'


def _unicode_form(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > max(min(len(data), 2000) // 20, 4 * min(even, odd), 1):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        return data.decode(_written_as(encoding)).removeprefix("\ufeff")
    except UnicodeDecodeError as error:
        raise InputError(
            f"{_describe_byte(data, error)} is not {encoding}. Name the file's encoding with --encoding, "
            "or save it again as UTF-8."
        ) from error
    except (LookupError, ValueError) as error:
        raise InputError(
            f'"{encoding}" is not an encoding. Examples are utf-8, utf-16, cp1252, cp1250, cp932 and gb18030.'
        ) from error


def _refuse_damaged_utf8(data: bytes, error: UnicodeDecodeError) -> None:
    """One stray byte must not turn every accent of a UTF-8 file into two wrong letters."""
    text = data.decode(errors="replace")
    damaged = text.count("\ufffd")
    valid = len(text) - len(text.encode("ascii", "ignore")) - damaged
    if valid > damaged:
        raise InputError(
            f"{_describe_byte(data, error)} is not UTF-8, but the rest of the file is, "
            f"so two encodings are mixed. Retype that character, or name the encoding with --encoding."
        )


def _describe_byte(data: bytes, error: UnicodeDecodeError) -> str:
    line = len((data[: error.start] + b".").splitlines())
    return f"Line {line}: the byte 0x{data[error.start]:02X}"


def _code_page(data: bytes) -> str:
    """Guess the code page from the non-ASCII words anywhere in the file.

    chardet knows the languages, but makes mistakes when there are few words. Code pages that give unlikely
    sequences of characters are therefore ruled out first.
    """
    lines = b"\n".join(dict.fromkeys(line for line in data.splitlines() if not line.isascii()))
    sample = b"\n".join(dict.fromkeys(_NOT_ASCII.findall(lines[: 20 * _SAMPLE_BYTES])))[:_SAMPLE_BYTES]
    guesses = chardet.detect_all(sample, ignore_threshold=True, include_encodings=_CODE_PAGES)
    trust = dict.fromkeys(map(_written_as, _CODE_PAGES), 0.0)
    trust |= {
        _written_as(name): guess["confidence"] for guess in guesses[::-1] if (name := guess["encoding"])
    }
    for name in trust:
        trust[name] *= _COMMONNESS.get(name, 1)
    oddness = {name: _oddness(text) for name in trust if (text := _try_decode(lines, name))}
    least = min(oddness.values())
    return max((name for name in oddness if oddness[name] <= least + 0.03), key=trust.__getitem__)


def _written_as(encoding: str) -> str:
    name = codecs.lookup(encoding).name
    return _SUPERSETS.get(name, name)


def _try_decode(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)[:_SAMPLE_BYTES]
    except UnicodeDecodeError:
        return None


def _oddness(text: str) -> float:
    """Return the share of non-ASCII characters that appear in sequences which no language uses."""
    odd = len(_ODD.findall(text))
    odd += sum(a.islower() and b.isupper() and not (a + b).isascii() for a, b in pairwise(text))
    return odd / max(len(text) - len(text.encode("ascii", "ignore")), 1)


def _example(text: str) -> str:
    found = re.search(r"[^\x00-\x7f]", text)
    at = found.start() if found else 0
    before = re.split(r'[\n\r\t,;|"]', text[max(0, at - 15) : at])[-1]
    return (before + re.split(r'[\n\r\t,;|"]', text[at : at + 15])[0]).strip()
