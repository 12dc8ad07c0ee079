"""The channel to a server: TLS, the token, and calls that outlast an outage."""

from __future__ import annotations

import ipaddress
import os
import random
import re
import threading
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TypeVar

import grpc
from google.protobuf.message import Message

from clcs import _revisions, _status_pb2
from clcs._errors import Error, Refused, ServerTooOld, Unavailable

Response = TypeVar("Response", bound=Message)

_SERVICE = "/clcs.v1.LcsService/"
# Long enough to move the largest problem over a slow link.
_DEADLINE = 600.0
# A server that has never answered is more likely a wrong address than an outage.
_FIRST_PATIENCE = 5.0
_LONGEST_PAUSE = 3.0
# A connection that breaks mid-call can give any of these.
_OUTAGES = ("UNAVAILABLE", "CANCELLED", "UNKNOWN", "INTERNAL", "DEADLINE_EXCEEDED")
_CHANNEL_OPTIONS = {
    # A stream can be silent for hours, and only pings show that its server has vanished.
    "grpc.keepalive_time_ms": 30_000,
    "grpc.keepalive_timeout_ms": 10_000,
    "grpc.http2.max_pings_without_data": 0,
    "grpc.max_reconnect_backoff_ms": 2_000,
    # GetJob returns a problem in one message, as large as it was submitted.
    "grpc.max_receive_message_length": -1,
}


class Connection:
    """Any thread may use it."""

    def __init__(
        self,
        address: str | None,
        token: str | None,
        tls: bool | None,
        tls_ca: str | os.PathLike[str] | None,
        patience: float,
    ) -> None:
        self._address = address or os.environ.get("CLCS_SERVER") or "127.0.0.1:9000"
        self._patience = patience
        self._reached = False
        self._closed = threading.Event()
        # A server gives a scored result only to a client that says that it knows them.
        self._metadata = (("clcs-revision", str(_revisions.CURRENT)), *_authorization(token))
        options = list(_CHANNEL_OPTIONS.items())
        if _is_loopback(self._address):
            # gRPC would obey http_proxy, and a proxy's loopback is not this machine's.
            options.append(("grpc.enable_http_proxy", 0))
        if tls is False and tls_ca:
            raise ValueError("tls_ca needs TLS, and tls is False.")
        authority = tls_ca or os.environ.get("CLCS_TLS_CA")
        if tls is None:
            tls = bool(authority) or os.environ.get("CLCS_TLS", "").lower() == "true"
        if tls:
            trusted = Path(authority).read_bytes() if authority else None
            credentials = grpc.ssl_channel_credentials(trusted)
            self._channel = grpc.secure_channel(self._address, credentials, options)
        else:
            self._channel = grpc.insecure_channel(self._address, options)

    def close(self) -> None:
        self._closed.set()
        self._channel.close()

    def call(self, method: str, request: Message, response: type[Response]) -> Response:
        """Makes a call, and repeats it through an outage."""
        send = self._channel.unary_unary(_SERVICE + method, _serialize, response.FromString)
        outage = self._outage()
        while True:
            try:
                answer: Response = send(request, metadata=self._metadata, timeout=_DEADLINE)
            except grpc.RpcError as failure:
                outage.wait_or_raise(self._error(failure))
            else:
                self._reached = True
                return answer

    def stream(self, method: str, request: Message, response: type[Response]) -> Iterator[Response]:
        """Yields a stream's messages, and opens it again whenever it ends, until it is closed."""
        send = self._channel.unary_stream(_SERVICE + method, _serialize, response.FromString)
        outage = self._outage()
        while True:
            call = send(request, metadata=self._metadata)
            error: Error = Unavailable(f"The server at {self._address} ended the stream early.")
            try:
                for message in call:
                    self._reached = True
                    outage = self._outage()
                    yield message
            except grpc.RpcError as failure:
                error = self._error(failure)
            finally:
                call.cancel()
            outage.wait_or_raise(error)

    def _outage(self) -> _Outage:
        patience = self._patience if self._reached else min(self._patience, _FIRST_PATIENCE)
        return _Outage(patience, self._closed)

    def _error(self, failure: Any) -> Error:
        code, message = failure.code().name, failure.details() or ""
        reason, field = _details(failure)
        if code == "UNIMPLEMENTED":
            return ServerTooOld(f"The server at {self._address} lacks this call. {message}")
        if code == "UNAVAILABLE" and reason not in ("", "WORKER_ONLY"):
            return Unavailable(message)
        if code in _OUTAGES and not reason:
            return Unavailable(
                f"Cannot reach a clcs server at {self._address}. Run `clcs serve`, or start one"
                " from Python: `with clcs.local() as client:`. If one is running, check that this"
                f" is its gRPC port, and whether it uses TLS. gRPC says {code}: {message}"
            )
        if code == "UNAUTHENTICATED":
            message += " Pass token= to the Client, or set CLCS_TOKEN."
        return Refused(message, code, reason, field)


class _Outage:
    """The pauses between the tries of one call."""

    def __init__(self, patience: float, closed: threading.Event) -> None:
        self._patience = patience
        self._closed = closed
        self._start: float | None = None
        self._pause = 0.2

    def wait_or_raise(self, error: Error) -> None:
        self._start = self._start or time.monotonic()
        if not isinstance(error, Unavailable) or time.monotonic() - self._start >= self._patience:
            raise error from None
        # At random, so that a restarted server's clients do not all return at once.
        if self._closed.wait(random.uniform(self._pause / 2, self._pause)):
            raise Error("The client was closed.") from None
        self._pause = min(2 * self._pause, _LONGEST_PAUSE)


def _is_loopback(address: str) -> bool:
    """Whether a gRPC target, such as localhost:9000 or dns:///[::1]:9000, is this machine."""
    target = re.sub("^(dns|ipv4|ipv6):(//[^/]*/)?", "", address.lower())
    host = re.sub(r"^\[(.*)\](:\d+)?$|^([^:]*):\d+$", r"\1\3", target).removesuffix(".")
    try:
        ip = ipaddress.ip_address(host)
    except ValueError:
        return host == "localhost" or host.endswith(".localhost")
    ip = getattr(ip, "ipv4_mapped", None) or ip
    return ip.is_loopback or ip.is_unspecified


def _serialize(message: Message) -> bytes:
    return message.SerializeToString()


def _authorization(token: str | None) -> tuple[tuple[str, str], ...]:
    if token is None:
        file = os.environ.get("CLCS_TOKEN_FILE")
        token = os.environ.get("CLCS_TOKEN") or (Path(file).read_text("utf-8") if file else "")
    token = token.strip()
    # gRPC's own complaint would quote the token.
    if not re.fullmatch("[!-~]*", token):
        raise ValueError("The token has a character that no token has.")
    return (("authorization", f"Bearer {token}"),) if token else ()


def _details(failure: Any) -> tuple[str, str]:
    """The reason of a refusal and the field at fault. Either can be empty."""
    status = dict(failure.trailing_metadata() or ()).get("grpc-status-details-bin", b"")
    details = {
        detail.TypeName(): detail.value for detail in _status_pb2.Status.FromString(status).details
    }
    info = _status_pb2.ErrorInfo.FromString(details.get("google.rpc.ErrorInfo", b""))
    bad = _status_pb2.BadRequest.FromString(details.get("google.rpc.BadRequest", b""))
    return info.reason, bad.field_violations[0].field if bad.field_violations else ""
