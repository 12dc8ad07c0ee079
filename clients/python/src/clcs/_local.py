"""A server that lives as long as a `with` block."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import tempfile
import time
from collections.abc import Generator, Iterable
from contextlib import ExitStack, contextmanager
from pathlib import Path

from clcs._client import Client
from clcs._errors import Unavailable

# These variables describe some other server: its database, who may call it, and its log.
_FOREIGN = re.compile("CLCS_(DB_.*|TLS_.*|AUTH|ROLE|LOG_.*)")
_POLL_SECONDS = 0.05
_STOP_SECONDS = 60.0
_PATIENCE_SECONDS = 30.0
_LOG_LINES_SHOWN = 20


class LocalClient(Client):
    """The client that `local` yields. `dashboard` is the address of its server's pages."""

    def __init__(self, address: str, dashboard: str) -> None:
        super().__init__(address, token="", tls=False, patience=_PATIENCE_SECONDS)
        self.dashboard = dashboard


@contextmanager
def local(
    command: str | os.PathLike[str] = "clcs",
    *,
    data_dir: str | os.PathLike[str] | None = None,
    flags: Iterable[str] = (),
    timeout: float = 300,
) -> Generator[LocalClient]:
    """Runs `clcs serve` on free loopback ports for as long as a `with` block, and yields a client.

    `command` is a path, or a name on the PATH. Jobs are kept in `data_dir`, or else in a temporary
    folder that goes with the block. `flags` are more arguments for `clcs serve`. Raises
    `Unavailable`, with the server's log, if it ends early or is not ready in `timeout` seconds.
    """
    program = shutil.which(os.path.expanduser(command))
    if program is None:
        raise Unavailable(
            f"Cannot find the program {os.fspath(command)}. Put the archive's bin folder on the"
            ' PATH, or give the path of the program: clcs.local("path/to/bin/clcs").'
        )
    with ExitStack() as cleanup:
        scratch = Path(cleanup.enter_context(tempfile.TemporaryDirectory(prefix="clcs-")))
        folder = scratch / "data" if data_dir is None else Path(data_dir).expanduser().absolute()
        log = scratch / "serve.log"
        arguments = ["--host=127.0.0.1", "--grpc-port=0", "--http-port=0", f"--data-dir={folder}"]
        with log.open("wb") as output:
            server = subprocess.Popen(
                [program, "serve", *arguments, *flags],
                env={
                    key: value for key, value in os.environ.items() if not _FOREIGN.fullmatch(key)
                },
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
                # An interrupt is meant for a cell or a call, and must not reach the server.
                start_new_session=True,
            )
        cleanup.callback(_stop, server)
        cleanup.enter_context(_stopping_if_python_dies(server))
        client = _connect_when_ready(server, log, timeout)
        cleanup.callback(client.close)
        yield client


def _connect_when_ready(server: subprocess.Popen[bytes], log: Path, timeout: float) -> LocalClient:
    deadline = time.monotonic() + timeout
    while True:
        status = server.poll()
        text = log.read_text("utf-8", "replace")
        address = re.search(r"gRPC: +([\d.]+:\d+)", text)
        dashboard = re.search(r"Dashboard: +(http://[\d.]+:\d+)", text)
        if status is None and address and dashboard and "Ready, in the role" in text:
            return LocalClient(address[1], dashboard[1])
        if status is not None or time.monotonic() > deadline:
            fault = f"was not ready in {timeout:g} s" if status is None else f"exited with {status}"
            last_lines = "\n".join(text.splitlines()[-_LOG_LINES_SHOWN:])
            raise Unavailable(f"clcs serve {fault}.\n{last_lines}".rstrip())
        time.sleep(_POLL_SECONDS)


def _stop(server: subprocess.Popen[bytes]) -> None:
    server.terminate()
    try:
        server.wait(_STOP_SECONDS)
    except subprocess.TimeoutExpired:
        server.kill()
        server.wait()


@contextmanager
def _stopping_if_python_dies(server: subprocess.Popen[bytes]) -> Generator[None]:
    """A Python that is killed runs no cleanup, but its pipes close. A shell waits for that."""
    with subprocess.Popen(
        ["/bin/sh", "-c", f"read -r line; kill {server.pid}"],
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    ) as watchdog:
        try:
            yield
        finally:
            watchdog.kill()
