import multiprocessing
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from repertory.model.codes import icu
from repertory.model.codes.collation import sort_key
from repertory.model.finding import InputError
from tests.needs import PROJECT

NAMES = [f"Öhringen {number} " * (number % 90) for number in range(1000)]


def keys_of(names):
    return [sort_key(name, "swe") for name in names]


@pytest.fixture
def search_again():
    icu._functions.cache_clear()
    yield
    icu._functions.cache_clear()


@pytest.mark.parametrize(
    "library",
    [
        "icu4py.libs/libicui18n-27b40375.so.78.3",
        "icu4py/.dylibs/libicui18n.78.3.dylib",
        "icu4py.libs/icuin78-1b8ca781a4ed863976c7a3b8f9f282ac.dll",
    ],
)
def test_the_library_is_found_in_each_kind_of_wheel(tmp_path, library):
    (tmp_path / library).parent.mkdir(parents=True)
    (tmp_path / library).touch()
    assert next(icu.library_names(tmp_path / "icu4py" / "module.so", 78)) == str(tmp_path / library)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows finds the library by its name")
def test_the_collator_is_found_through_the_module_that_is_linked_to_it(monkeypatch, search_again):
    monkeypatch.setattr(icu, "library_names", lambda extension, version: ["missing", str(extension)])
    swedish = icu.Collator("sv")
    assert swedish.sort_key("z") < swedish.sort_key("ö")


def test_a_missing_library_is_explained(monkeypatch, search_again):
    monkeypatch.setattr(icu, "library_names", lambda extension, version: ["missing"])
    with pytest.raises(InputError, match="pip install"):
        icu.Collator("sv")


def test_threads_share_a_collator():
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(keys_of, [NAMES] * 4)) == [keys_of(NAMES)] * 4


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_forked_worker_uses_the_collator_of_its_parent():
    expected = keys_of(NAMES)
    with multiprocessing.get_context("fork").Pool(1) as workers:
        assert workers.apply(keys_of, [NAMES]) == expected


def test_an_unknown_language_does_not_take_the_order_of_the_machine():
    code = "from repertory.model.codes.collation import initial; print(ascii(initial('\\xd6', 'qaa')))"
    swedish = {**os.environ, "LC_ALL": "sv_SE.UTF-8", "LANG": "sv_SE.UTF-8"}
    assert subprocess.check_output([sys.executable, "-c", code], env=swedish, cwd=PROJECT).strip() == b"'O'"
