"""Connects with the system's certificates, and through the proxy that the environment names."""

import os
import ssl
import urllib.request
from pathlib import Path

import httpx

from repertory.model.finding import InputError


class UnreachableError(InputError):
    """No complete response arrived. Another attempt may succeed."""


class SetupError(UnreachableError):
    """A certificate or a proxy setting prevents the connection, so waiting does not help."""


class SystemTransport(httpx.BaseTransport):
    """Reads a setting only when a request needs it, so a bad setting does not stop other requests."""

    def __init__(self) -> None:
        self._transports: dict[tuple[str, str], httpx.HTTPTransport] = {}

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        setting, proxy = _proxy_for(request.url)
        route = request.url.scheme, proxy
        if route not in self._transports:
            self._transports[route] = _transport(request.url.scheme, setting, proxy)
        try:
            response = self._transports[route].handle_request(request)
        except httpx.TransportError as error:
            raise _explained(error, setting) from error
        if proxy and response.status_code == 407:
            response.close()
            raise SetupError(f"the proxy in {setting} needs another user name or password (HTTP status 407)")
        return response

    def close(self) -> None:
        for transport in self._transports.values():
            transport.close()


def _proxy_for(url: httpx.URL) -> tuple[str, str]:
    """Return the name and the value of the setting that applies, or two empty strings."""
    proxies = urllib.request.getproxies()
    scheme = next((scheme for scheme in (url.scheme, "all") if proxies.get(scheme, "").strip()), None)
    if scheme is None or _bypasses_the_proxy(url, proxies.get("no", "")):
        return "", ""
    names = (f"{scheme}_proxy", f"{scheme.upper()}_PROXY")
    return next(filter(os.environ.get, names), "the system's settings"), proxies[scheme].strip()


def _bypasses_the_proxy(url: httpx.URL, no_proxy: str) -> bool:
    listed = {entry.strip().removesuffix("/") for entry in no_proxy.split(",")}
    host = url.netloc.decode()
    is_listed = not listed.isdisjoint(("*", url.host, f"{url.scheme}://{url.host}", f"{url.scheme}://{host}"))
    return is_listed or bool(urllib.request.proxy_bypass(host))


def _transport(scheme: str, setting: str, proxy: str) -> httpx.HTTPTransport:
    # Loading certificates is slow, so plain HTTP gets an empty context, which it never uses.
    context = _trusted_certificates() if scheme == "https" else ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    try:
        return httpx.HTTPTransport(verify=context, proxy=_parsed_proxy(proxy) if proxy else None)
    except (ValueError, ImportError, httpx.InvalidURL) as error:
        # The value is not shown, because it may contain a password.
        is_socks = proxy.lower().startswith("socks")
        cause = "is a SOCKS proxy, which cannot be used" if is_socks else "is not a valid address"
        raise SetupError(
            f"the proxy in {setting} {cause}. Write it as http://HOST:PORT, or remove the setting."
        ) from error


def _parsed_proxy(proxy: str) -> httpx.Proxy:
    url = httpx.URL(proxy if "://" in proxy else f"http://{proxy}")
    if not url.host or "%" in url.host or not 0 < (url.port or 80) < 65536:
        raise ValueError("the proxy has no usable host and port")
    return httpx.Proxy(url, ssl_context=_trusted_certificates() if url.scheme == "https" else None)


def _trusted_certificates() -> ssl.SSLContext:
    """Trust the operating system's store, and Mozilla's list for a system that has no store.

    OpenSSL's two environment variables replace both.
    """
    file, folder = os.environ.get("SSL_CERT_FILE"), os.environ.get("SSL_CERT_DIR")
    if file or folder:
        return _named_certificates(file or None, folder or None)
    import certifi
    import truststore

    context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.load_verify_locations(certifi.where())
    return context


def _named_certificates(file: str | None, folder: str | None) -> ssl.SSLContext:
    if folder and not file and not any(Path(each).is_dir() for each in folder.split(os.pathsep)):
        raise SetupError(f"SSL_CERT_DIR names {folder}, which is not a folder. Correct or remove it.")
    try:
        return ssl.create_default_context(cafile=file, capath=folder)
    except OSError as error:
        raise SetupError(
            f"SSL_CERT_FILE names {file}, which is not a file of PEM certificates. Correct or remove it."
        ) from error


def _explained(error: httpx.TransportError, proxy_setting: str) -> UnreachableError:
    reason = str(error) or type(error).__name__
    if refusal := _certificate_error(error):
        cause = getattr(refusal, "verify_message", None) or refusal
        return SetupError(
            f"its certificate is not trusted ({cause}). If your organization has its own certificate "
            "authority, add it to the system's certificates, or name its file in SSL_CERT_FILE."
        )
    if isinstance(error, httpx.ProxyError) and reason.startswith("4"):
        return SetupError(f"the proxy in {proxy_setting} refuses the connection ({reason})")
    return UnreachableError(f"{reason}, through the proxy in {proxy_setting}" if proxy_setting else reason)


def _certificate_error(error: BaseException | None) -> ssl.SSLCertVerificationError | None:
    while error and not isinstance(error, ssl.SSLCertVerificationError):
        error = error.__cause__ or error.__context__
    return error if isinstance(error, ssl.SSLCertVerificationError) else None
