"""What some tests need beyond Python. A test skips without it, but fails under `.ci/run`."""

import os
import shutil
from pathlib import Path

import pytest

PROJECT = Path(__file__).resolve().parent.parent
SHARED = PROJECT.parent / "shared"


def lacking(reason):
    if os.environ.get("REPERTORY_TESTS_NEED_ALL"):
        pytest.fail(reason)
    pytest.skip(reason)


def shared(path):
    """A file or folder of the shared material that is next to the checkout."""
    if not (SHARED / path).exists():
        lacking(f"needs ../shared/{path}")
    return SHARED / path


def program(name):
    return shutil.which(name) or lacking(f"needs the program {name}")
