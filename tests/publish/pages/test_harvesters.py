import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest
from lxml import html

from tests.formats.harvesting import texts
from tests.needs import program
from tests.registries import SETTINGS
from tests.xsd import valid_repository, valid_response

ENVIRONMENT = {
    "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
    "no_proxy": "127.0.0.1",
}


def commands_of(site):
    page = html.parse(site / "harvesters/index.html")
    return {code.get("id").removeprefix("command-"): code.text for code in page.xpath("//pre/code")}


@pytest.fixture(scope="module")
def commands(showcase):
    return commands_of(showcase[0])


@pytest.fixture(scope="module")
def record_count(showcase):
    return len(list(showcase[0].glob("*/*/record.json")))


@pytest.fixture
def port():
    """In place of the page's 8080, which may be taken."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        return str(free.getsockname()[1])


def paste(command, folder=None):
    if not command.startswith("repertory"):
        program(command.split()[0])
    environment = os.environ | ENVIRONMENT
    return subprocess.run(
        command, shell=True, cwd=folder, env=environment, capture_output=True, check=True
    ).stdout


@contextmanager
def running(command, port):
    gateway = subprocess.Popen(f"exec {command}", shell=True, env=os.environ | ENVIRONMENT)
    try:
        while gateway.poll() is None:
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", int(port))) == 0:
                    break
            time.sleep(0.05)
        yield
    finally:
        gateway.send_signal(signal.SIGTERM)
        gateway.wait()


def test_curl_downloads_the_repository(commands, tmp_path):
    paste(commands["download"], tmp_path)
    assert valid_repository(tmp_path / "repository.xml") is not None


def test_perl_prints_every_record(commands, record_count):
    assert paste(commands["perl"]).count(b"identifier: oai:") == record_count


def test_another_registry_takes_every_record(commands, registry, record_count):
    paste(commands["harvest"], registry.root)
    assert len(list(registry.root.glob("records/**/*.yaml"))) == record_count


def test_a_gateway_of_ones_own_answers(commands, port, record_count):
    with running(commands["gateway"].replace("--port 8080", f"--port {port}"), port):
        response = paste(commands["ask_own"].replace(":8080/", f":{port}/"))
    assert len(texts(valid_response(response), "header")) == record_count


def test_the_registrys_gateway_answers_at_its_base_url_for_any_key(registry, port):
    registry.write("registry.yaml", SETTINGS + f"oai: {{gateway: 'http://127.0.0.1:{port}/oai'}}")
    registry.party("odd", "key: R&D 5% ü\nname: Odd")
    registry.commit()
    site = registry.build()
    with running(f"repertory gateway '{site}' --port {port}", port):
        (identifier,) = texts(
            valid_response(paste(commands_of(site)["ask"])).find(".//{*}header"), "identifier"
        )
        request = f"-d verb=GetRecord -d metadataPrefix=rif --data-urlencode 'identifier={identifier}'"
        response = paste(f"curl {request} http://127.0.0.1:{port}/oai")
    assert texts(valid_response(response), "key") == ["R&D 5% ü"]
