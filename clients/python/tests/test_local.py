"""A server that Python starts and stops."""

from __future__ import annotations

import os
import socket
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from conftest import SETTINGS

import clcs


@pytest.fixture(autouse=True)
def on_the_path(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("PATH", str(Path(SETTINGS["CLCS_COMMAND"]).parent), prepend=os.pathsep)
    monkeypatch.setenv("CLCS_LIB", SETTINGS["CLCS_LIB"])
    monkeypatch.setenv("CLCS_JAVA_OPTS", "-Xmx512m")


def script(folder: Path, body: str) -> Path:
    """A program to run in the place of clcs."""
    path = folder / "program"
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o700)
    return path


def test_it_ignores_another_servers_settings_and_leaves_nothing_after_an_error(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    for name in ("DB_URL", "TLS_CERT", "TLS_CA", "TOKEN_FILE", "SERVER", "LOG_LEVEL", "ROLE"):
        monkeypatch.setenv(f"CLCS_{name}", "elsewhere")
    port = 0

    with pytest.raises(KeyError), clcs.local() as client:
        port = int(client.dashboard.rsplit(":", 1)[1])
        socket.create_connection(("127.0.0.1", port)).close()
        assert client.solve("GATTACA", "TAGCATA", include="TAC").lcs == "TACA"
        raise KeyError

    with pytest.raises(ConnectionRefusedError):
        socket.create_connection(("127.0.0.1", port))
    assert list(tmp_path.iterdir()) == []


def test_a_given_folder_keeps_its_jobs(tmp_path: Path) -> None:
    with clcs.local(SETTINGS["CLCS_COMMAND"], data_dir=tmp_path / "kept") as client:
        job = client.submit("AB", "B")

    with clcs.local(data_dir=tmp_path / "kept") as client:
        assert client.result(job).lcs == "B"


def test_a_server_that_cannot_start_says_why(tmp_path: Path) -> None:
    with pytest.raises(clcs.Unavailable, match="Cannot find the program .*absent"):
        with clcs.local(tmp_path / "absent"):
            pass
    with pytest.raises(clcs.Unavailable, match="(?s)exited with .*--no-such-flag"):
        with clcs.local(flags=["--no-such-flag"]):
            pass
    with pytest.raises(clcs.Unavailable, match="was not ready in 0.1 s"):
        with clcs.local(script(tmp_path, "exec sleep 600"), timeout=0.1):
            pass


def test_the_server_ends_when_python_is_killed(tmp_path: Path) -> None:
    os.mkfifo(alive := tmp_path / "alive")
    ready = "Dashboard: http://127.0.0.1:1 gRPC: 127.0.0.1:1 Ready, in the role all."
    program = script(tmp_path, f"exec 3>'{alive}'; echo {ready}; exec sleep 600")
    code = f"import clcs, os\nwith clcs.local({str(program)!r}): os.kill(os.getpid(), 9)"
    environment = {**os.environ, "TMPDIR": str(tmp_path)}

    with subprocess.Popen([sys.executable, "-c", code], env=environment) as python:
        # The read ends when the server, which holds the other end, does.
        subprocess.run(["cat", alive], check=True, timeout=180)

    assert python.returncode == -9
