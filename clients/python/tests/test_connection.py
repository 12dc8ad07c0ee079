"""Tokens, TLS, outages and older servers."""

from __future__ import annotations

import socket
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import grpc
import pytest
from conftest import Server
from samples import SLOW

import clcs
from clcs.v1 import job_pb2, lcs_service_pb2, problem_pb2, result_pb2


def test_the_command_lines_variables_are_read(
    server: Server, token: str, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    (tmp_path / "token").write_text(token + "\n")
    monkeypatch.setenv("CLCS_SERVER", server.address)
    monkeypatch.setenv("CLCS_TLS_CA", str(server.certificate))
    monkeypatch.setenv("CLCS_TOKEN_FILE", str(tmp_path / "token"))

    with clcs.Client() as client:
        assert client.solve("AB", "B").lcs == "B"


@pytest.mark.parametrize("token, reason", [("", "TOKEN_REQUIRED"), ("wrong", "TOKEN_INVALID")])
def test_a_bad_token_is_refused(server: Server, token: str, reason: str) -> None:
    with clcs.Client(server.address, token=token, tls_ca=server.certificate) as client:
        with pytest.raises(clcs.Refused, match="CLCS_TOKEN") as caught:
            client.submit("A", "A")

    assert caught.value.reason == reason


@pytest.mark.parametrize("tls", [False, True])
def test_plain_text_and_an_untrusted_certificate_do_not_connect(server: Server, tls: bool) -> None:
    with clcs.Client(server.address, tls=tls, patience=0) as client:
        with pytest.raises(clcs.Unavailable, match="whether it uses TLS"):
            client.submit("A", "A")


def test_with_no_server_the_error_says_how_to_start_one() -> None:
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        with clcs.Client(f"127.0.0.1:{unused.getsockname()[1]}", patience=0) as client:
            with pytest.raises(clcs.Unavailable, match=r"clcs serve.*clcs\.local\(\)"):
                client.submit("A", "A")


def test_calls_and_streams_outlast_a_restart(server: Server, client: clcs.Client) -> None:
    job = client.submit(*SLOW, algorithm="paper")
    updates = client.watch(job)
    next(updates)

    server.stop()
    with ThreadPoolExecutor() as threads:
        followed = threads.submit(list, updates)
        cancelled = threads.submit(client.cancel, job)
        server.start()

    assert cancelled.result().state == followed.result()[-1].state == "cancelled"


class OldServer(grpc.GenericRpcHandler):
    """Answers as release f5e415f does, which ignores the fields that it does not know."""

    def __init__(self) -> None:
        self.calls: list[str] = []
        self.listed_revision = 0
        self.job = job_pb2.Job(id="old", state=job_pb2.JOB_STATE_SUCCEEDED)
        self.problem = problem_pb2.Problem()
        self.port = 0

    def service(self, handler_call_details: Any) -> Any:
        method = handler_call_details.method.split("/")[-1]
        self.calls.append(method)
        job = lcs_service_pb2.SubmitResponse(job=self.job)
        if method == "StreamProgress":
            updates = [job.SerializeToString()]
            return grpc.unary_stream_rpc_method_handler(lambda request, context: iter(updates))
        answer = {
            "Submit": job,
            "CancelJob": job,
            "DeleteJob": lcs_service_pb2.DeleteJobResponse(),
            "ListJobs": lcs_service_pb2.ListJobsResponse(revision=self.listed_revision),
            "GetJob": lcs_service_pb2.GetJobResponse(job=self.job, problem=self.problem),
            "GetResult": lcs_service_pb2.GetResultResponse(result=result_pb2.Result(feasible=True)),
        }.get(method)
        if answer is None:
            return None
        return grpc.unary_unary_rpc_method_handler(lambda *_: answer.SerializeToString())


@pytest.fixture
def old() -> Iterator[tuple[clcs.Client, OldServer]]:
    handler = OldServer()
    server = grpc.server(ThreadPoolExecutor(), [handler])
    handler.port = server.add_insecure_port("127.0.0.1:0")
    server.start()
    with clcs.Client(f"127.0.0.1:{handler.port}") as client:
        yield client, handler
    server.stop(None)


@pytest.mark.parametrize(
    "options",
    [
        {"pattern_syntax": "iupac"},
        {"both_strands": True},
        {"weight": 0},
        {"ordered": True},
        {"ambiguous": "amino_acids"},
        {"explain": True},
        {"anchor": "A"},
    ],
)
def test_an_option_that_would_be_ignored_is_not_sent(
    old: tuple[clcs.Client, OldServer], options: Any
) -> None:
    client, server = old

    with pytest.raises(clcs.ServerTooOld):
        client.submit("A", "A", include="A", **options)

    assert "Submit" not in server.calls


@pytest.mark.parametrize("options", [{"scoring": "dna"}, {"anchor": "AC", "anchor_mismatches": 1}])
def test_scores_and_mismatches_are_not_sent_to_revision_1(
    old: tuple[clcs.Client, OldServer], options: Any
) -> None:
    client, server = old
    server.listed_revision = 1

    with pytest.raises(clcs.ServerTooOld, match="scoring and anchor_mismatches"):
        client.submit("A", "A", **options)

    assert "Submit" not in server.calls


def test_a_job_that_a_callers_request_id_found_is_neither_deleted_nor_believed(
    old: tuple[clcs.Client, OldServer]
) -> None:
    client, server = old
    server.listed_revision = 1
    server.problem.constraints.add(weight=1)
    options: clcs.Options = {"include": "A", "weight": 1, "request_id": "again"}

    with pytest.raises(clcs.Refused, match="job old.*left as it is"):
        client.solve("A", "A", **options)
    with pytest.raises(clcs.Refused):
        client.solve_many([("A", "A")], **options)
    with pytest.raises(clcs.ServerTooOld, match="Job old"):
        client.result("old")

    assert not {"CancelJob", "DeleteJob", "GetResult"} & set(server.calls)


@pytest.mark.parametrize("options", [{"scoring": "dna"}, {"include": "A", "weight": 1}])
def test_a_result_that_ignores_the_problem_is_not_returned(
    old: tuple[clcs.Client, OldServer], options: Any
) -> None:
    client, server = old
    server.listed_revision = server.job.revision = 2

    with pytest.raises(clcs.ServerTooOld, match="solved as another problem"):
        client.solve("A", "A", **options)


@pytest.mark.parametrize("host", ["127.0.0.1", "localhost", "dns:///localhost", "ipv4:127.0.0.1"])
def test_loopback_calls_do_not_go_to_the_proxy(
    old: tuple[clcs.Client, OldServer], host: str, monkeypatch: pytest.MonkeyPatch
) -> None:
    for name in ("grpc_proxy", "https_proxy", "no_grpc_proxy", "no_proxy"):
        monkeypatch.delenv(name, raising=False)
    with socket.socket() as proxy:
        proxy.bind(("127.0.0.1", 0))
        monkeypatch.setenv("http_proxy", f"http://127.0.0.1:{proxy.getsockname()[1]}")

        with clcs.Client(f"{host}:{old[1].port}") as client:
            assert client.submit("A", "A").id == "old"


def test_a_job_that_an_older_replica_took_is_withdrawn(old: tuple[clcs.Client, OldServer]) -> None:
    client, server = old
    server.listed_revision = 1

    with pytest.raises(clcs.ServerTooOld):
        client.submit("A", "A", ordered=True)

    assert server.calls[-3:] == ["Submit", "CancelJob", "DeleteJob"]


def test_an_old_server_still_serves_what_it_knows(old: tuple[clcs.Client, OldServer]) -> None:
    client, _ = old

    assert client.submit("A", "A", include="A", pattern_syntax="literal").id == "old"
    assert list(client.jobs()) == []
    with pytest.raises(clcs.ServerTooOld):
        list(client.jobs(name_contains="a"))
    with pytest.raises(clcs.ServerTooOld):
        client.cancel_jobs({"batch": "a"})
