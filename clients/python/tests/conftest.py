"""One real server for all the tests, with tokens, TLS and a short queue."""

from __future__ import annotations

import os
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path

import pytest

import clcs

SETTINGS = {name: os.environ.pop(name) for name in list(os.environ) if name.startswith("CLCS_")}


class Server:
    """`clcs serve` as a process, on free loopback ports."""

    def __init__(self, folder: Path) -> None:
        self.certificate, key = folder / "cert.pem", folder / "key.pem"
        subprocess.run(
            ["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=test"]
            + ["-addext", "subjectAltName=IP:127.0.0.1"]
            + ["-keyout", str(key), "-out", str(self.certificate)],
            check=True,
            capture_output=True,
        )
        self._environment = {
            **os.environ,
            "CLCS_LIB": SETTINGS["CLCS_LIB"],
            "CLCS_JAVA_OPTS": "-Xmx1g",
            "CLCS_DATA_DIR": str(folder / "data"),
        }
        self._options = ["--auth", "--tls-cert", str(self.certificate), "--tls-key", str(key)]
        self.address = "127.0.0.1:0"
        self.start()

    def start(self) -> None:
        port = self.address.split(":")[1]
        self._process = subprocess.Popen(
            [SETTINGS["CLCS_COMMAND"], "serve", "--grpc-port", port, "--http-port", "0"]
            + ["--max-queued", "20", *self._options],
            env=self._environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        output = ""
        for line in self._process.stdout or ():
            output += line
            if "Ready, in the role" in line:
                break
        found = re.search(r"gRPC: +\S+?:(\d+)", output)
        assert found, output
        self.address = f"127.0.0.1:{found[1]}"

    def stop(self) -> None:
        self._process.terminate()
        self._process.communicate()

    def create_token(self) -> str:
        command = [SETTINGS["CLCS_COMMAND"], "token", "create", "lab"]
        return subprocess.check_output(command, env=self._environment, text=True).strip()


@pytest.fixture(scope="session")
def server(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Server]:
    started = Server(tmp_path_factory.mktemp("server"))
    yield started
    started.stop()


@pytest.fixture(scope="session")
def token(server: Server) -> str:
    return server.create_token()


@pytest.fixture
def client(server: Server, token: str) -> Iterator[clcs.Client]:
    with clcs.Client(server.address, token=token, tls_ca=server.certificate) as connected:
        yield connected
