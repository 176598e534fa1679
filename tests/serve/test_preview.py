import re
import socket
import subprocess
import sys

import httpx
import pytest

from tests.browser import assert_accessible
from tests.needs import PROJECT


@pytest.fixture
def served(registry, tmp_path, monkeypatch):
    registry.party("mill", "name: Mill Lane")
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    monkeypatch.setenv("TMPDIR", str(scratch))
    monkeypatch.setenv("PYTHONPATH", str(PROJECT))
    command = [sys.executable, "-m", "repertory", "-C", registry.root, "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()
        assert server.wait(30) == 0
    assert list(scratch.iterdir()) == []


def test_the_browser_follows_the_files_through_a_mistake_and_its_fix(page, registry, served):
    with httpx.Client(base_url=served, timeout=60, trust_env=False) as client:
        assert "Mill Lane" in client.get("parties/mill", follow_redirects=True).text
        assert "oai:example.org:mill" in client.get("oai?verb=ListIdentifiers&metadataPrefix=oai_dc").text
        assert client.get("oai/repository.xml").text.startswith("<?xml")
        for missing in ("nowhere/", "%2e%2e/" * 12 + str(registry.root / "registry.yaml"), "a%00b"):
            assert client.get(missing).status_code == 404
    page.goto(f"{served}parties/mill/")
    registry.party("mill", "name: Mill Lane\nlanguage: <b>Welsh</b>")
    page.get_by_text('"<b>Welsh</b>" is not a language code').wait_for(timeout=60_000)
    assert_accessible(page)
    registry.party("mill", "name: The Hub\ntype: libary")
    page.get_by_role("heading", name="The Hub").wait_for(timeout=60_000)
    page.get_by_role("link", name="This build has warnings").click()
    page.get_by_text("misspelt-term").wait_for()
    assert not (registry.root / "site").exists()


def test_a_port_in_use_is_named(registry, monkeypatch):
    monkeypatch.setattr("signal.signal", lambda *_: None)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = registry.run("serve", "--port", taken.getsockname()[1])
    assert (result.code, "Choose another port with --port" in result.err) == (1, True)
