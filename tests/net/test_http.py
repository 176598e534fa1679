"""Certificates, proxies and encodings. Every server and proxy here is on the loopback address."""

import gzip
import os
import socket
import ssl
import subprocess
import threading
import zlib
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from repertory.model.finding import InputError
from repertory.net.http import UnreachableError, fetch, web_client
from repertory.net.transport import SetupError
from tests.gateway.sites import listening
from tests.needs import program

BODY = b"<a>text</a>"


@pytest.fixture(autouse=True)
def _no_settings(monkeypatch):
    for name in list(os.environ):
        if name.lower().endswith("_proxy") or name.startswith("SSL_CERT_"):
            monkeypatch.delenv(name)


def get(url, most_bytes=2**20):
    with web_client() as client:
        return fetch(client, url, most_bytes).content


def answering(body=BODY, status=200, **headers):
    def application(environ, start_response):
        start_response(
            f"{status} Status", [(name.replace("_", "-"), value) for name, value in headers.items()]
        )
        return [body]

    return listening(application)


class _Hello(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.end_headers()
        self.wfile.write(BODY)

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def secure(tmp_path_factory):
    """The address of an HTTPS server, and the file of the certificate that it signed itself."""
    key, certificate = (tmp_path_factory.mktemp("tls") / name for name in ("key.pem", "certificate.pem"))
    request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    command = [program("openssl"), *request.split(), "-keyout", key, "-out", certificate]
    subprocess.run(command, check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    with HTTPServer(("127.0.0.1", 0), _Hello) as server:
        server.socket = context.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield f"https://127.0.0.1:{server.server_port}/", certificate
        server.shutdown()


def test_an_unknown_certificate_is_refused_with_advice(secure):
    with pytest.raises(SetupError, match=r"not trusted \(self.signed certificate\).*SSL_CERT_FILE"):
        get(secure[0])


def test_a_certificate_in_the_systems_store_is_trusted(secure, monkeypatch):
    address, certificate = secure
    paths = ssl.get_default_verify_paths()._replace(cafile=str(certificate))
    monkeypatch.setattr(ssl, "get_default_verify_paths", lambda: paths)
    monkeypatch.setattr(
        ssl.SSLContext, "set_default_verify_paths", lambda self: self.load_verify_locations(certificate)
    )
    assert get(address) == BODY


def test_a_certificate_that_the_environment_names_is_trusted(secure, monkeypatch):
    monkeypatch.setenv("SSL_CERT_FILE", str(secure[1]))
    assert get(secure[0]) == BODY


@pytest.mark.parametrize(
    ("name", "value"), [("SSL_CERT_FILE", "gone.pem"), ("SSL_CERT_FILE", __file__), ("SSL_CERT_DIR", "gone")]
)
def test_an_unusable_certificate_setting_is_named_and_does_not_stop_plain_http(
    secure, monkeypatch, name, value
):
    monkeypatch.setenv(name, value)
    with pytest.raises(SetupError, match=name):
        get(secure[0])
    with answering() as address:
        assert get(address) == BODY


@pytest.mark.parametrize("name", ["http_proxy", "HTTP_PROXY", "ALL_PROXY"])
@pytest.mark.parametrize(
    "value",
    ["socks://me:secret@127.0.0.1", "ftp://127.0.0.1", "127.0.0.1:port", "http://", "http://[::1", "::::"],
)
def test_an_unusable_proxy_setting_is_named_without_its_password(monkeypatch, name, value):
    monkeypatch.setenv(name, value)
    with answering() as address, pytest.raises(SetupError, match=f"proxy in {name}") as raised:
        get(address)
    assert "secret" not in str(raised.value)


@pytest.mark.parametrize(
    "settings",
    [
        {"https_proxy": "::::"},
        {"http_proxy": " "},
        {"all_proxy": "::::", "no_proxy": "[::1], fd00::/8, 127.0.0.1"},
        {"all_proxy": "::::", "NO_PROXY": "localhost,*"},
    ],
)
def test_a_proxy_setting_that_does_not_apply_is_ignored(monkeypatch, settings):
    for name, value in settings.items():
        monkeypatch.setenv(name, value)
    with answering() as address:
        assert get(address) == BODY


def test_the_proxy_for_the_scheme_is_used(monkeypatch):
    with answering() as address, answering(b"from the proxy") as proxy:
        monkeypatch.setenv("http_proxy", proxy.removeprefix("http://"))
        monkeypatch.setenv("all_proxy", "socks://127.0.0.1")
        assert get(address) == b"from the proxy"


def test_a_proxy_that_refuses_or_is_down_is_named(monkeypatch, secure):
    with answering() as address, answering(status=407) as proxy, socket.socket() as closed:
        monkeypatch.setenv("all_proxy", proxy)
        for each in (address, secure[0]):
            with pytest.raises(SetupError, match=r"proxy in all_proxy.*407"):
                get(each)
        closed.bind(("127.0.0.1", 0))
        monkeypatch.setenv("all_proxy", f"127.0.0.1:{closed.getsockname()[1]}")
        with pytest.raises(UnreachableError, match="proxy in all_proxy"):
            get(address)


@pytest.mark.parametrize(
    ("encoding", "body"),
    [
        ("identity", BODY),
        ("gzip", BODY),
        ("gzip", gzip.compress(BODY)),
        ("identity", gzip.compress(BODY)),
        ("gzip", gzip.compress(BODY[:4]) + gzip.compress(BODY[4:])),
        ("gzip", gzip.compress(BODY) + b"\nNotice: undefined index"),
        ("deflate", zlib.compress(BODY)),
        ("deflate", zlib.compress(BODY, wbits=-15)),
    ],
    ids=range(8),
)
def test_a_body_is_read_in_any_encoding(encoding, body):
    with answering(body, Content_Encoding=encoding) as address:
        assert get(address) == BODY


@pytest.mark.parametrize(("encoding", "pack"), [("gzip", gzip.compress), ("deflate", zlib.compress)])
def test_a_compressed_body_must_be_whole_and_within_the_limit(encoding, pack):
    with (
        answering(pack(BODY)[:-6], Content_Encoding=encoding) as address,
        pytest.raises(UnreachableError, match="before its end"),
    ):
        get(address)
    with (
        answering(pack(b" " * 2**21), Content_Encoding=encoding) as address,
        pytest.raises(InputError, match="larger than the limit"),
    ):
        get(address)
