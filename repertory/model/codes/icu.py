"""ICU's collator, called through its stable C API.

The package icu4py brings the ICU libraries to every platform, but its Python API has no collator.
"""

import ctypes
import sys
from collections.abc import Iterator
from contextlib import suppress
from ctypes import POINTER, byref, c_char_p, c_int32, c_void_p
from functools import cache
from pathlib import Path
from typing import Any

from repertory.model.finding import InputError

# These values are from ICU's ucol.h.
_NORMALIZATION_MODE = 4
_NUMERIC_COLLATION = 7
_ON = 17
_SIGNATURES: dict[str, tuple[Any, list[Any]]] = {
    "ucol_open": (c_void_p, [c_char_p, POINTER(c_int32)]),
    "ucol_setAttribute": (None, [c_void_p, c_int32, c_int32, POINTER(c_int32)]),
    "ucol_getSortKey": (c_int32, [c_void_p, c_char_p, c_int32, c_char_p, c_int32]),
}
_UTF_16 = "utf-16-le" if sys.byteorder == "little" else "utf-16-be"
_Buffer = ctypes.c_char * 512


class Collator:
    """The order of one language, with numbers sorted numerically. Threads and forked workers may share it.

    A collator is never closed, so make only one for each language.
    """

    def __init__(self, tag: str):
        functions = _functions()
        status = c_int32(0)
        self._get_sort_key = functions["ucol_getSortKey"]
        self._handle = functions["ucol_open"](tag.encode(), byref(status))
        for attribute in (_NORMALIZATION_MODE, _NUMERIC_COLLATION):
            functions["ucol_setAttribute"](self._handle, attribute, _ON, byref(status))
        if status.value > 0:
            raise InputError(f'ICU cannot sort in the language "{tag}". Its error code is {status.value}.')

    def sort_key(self, text: str) -> bytes:
        """The weights of the letters, the accents and the case, separated by bytes of 1. No byte is 0."""
        units = text.encode(_UTF_16, "surrogatepass")
        buffer = _Buffer()
        size = self._get_sort_key(self._handle, units, len(units) // 2, buffer, len(buffer))
        if size > len(buffer):
            buffer = ctypes.create_string_buffer(size)
            self._get_sort_key(self._handle, units, len(units) // 2, buffer, size)
        return buffer.value


@cache
def _functions() -> dict[str, Any]:
    try:
        import icu4py.messageformat  # This import loads the libraries.
    except ImportError as fault:
        raise _not_found(str(fault)) from fault
    version = icu4py.icu_version_info[0]
    for name in library_names(Path(icu4py.messageformat.__file__), version):
        # ICU adds its version to the name of each function, unless it was built with renaming turned off.
        for suffix in (f"_{version}", ""):
            with suppress(OSError, AttributeError):
                return _bound(name, suffix)
    raise _not_found(f"icu4py has no library with the collator of ICU {version}")


def library_names(extension: Path, version: int) -> Iterator[str]:
    """Where the collator may be, given the file of one of icu4py's extension modules."""
    package = extension.parent
    for pattern in ("icu4py.libs/libicui18n*", "icu4py.libs/icuin*.dll", "icu4py/.dylibs/libicui18n*"):
        yield from map(str, sorted(package.parent.glob(pattern)))
    # A build from source uses the system's ICU. Linux and macOS find a function through the module that is
    # linked to its library, and Windows finds a library that is already loaded by its name.
    yield str(extension)
    yield f"icuin{version}.dll"


def _bound(library_name: str, suffix: str) -> dict[str, Any]:
    # PyDLL keeps the interpreter's lock during a call, so no thread can fork while ICU holds a lock.
    library = ctypes.PyDLL(library_name)
    functions = {name: library[name + suffix] for name in _SIGNATURES}
    for name, function in functions.items():
        function.restype, function.argtypes = _SIGNATURES[name]
    return functions


def _not_found(reason: str) -> InputError:
    return InputError(
        f"Repertory sorts names with the ICU library, which could not be loaded ({reason}). "
        "Install it again with: pip install --force-reinstall --only-binary :all: 'icu4py<2'"
    )
