"""Finds the LCS of two text files that contains each pattern, with clcs.

Usage: client.py X_FILE Y_FILE [PATTERN ...]
CLCS_SERVER names the server, and CLCS_TOKEN holds the token if it wants one.
"""

import os
import sys
import time
import uuid
from pathlib import Path

import grpc

from clcs.v1 import job_pb2, lcs_service_pb2_grpc, problem_pb2
from clcs.v1 import lcs_service_pb2 as service

TOKEN = os.environ.get("CLCS_TOKEN")
AUTH = [("authorization", f"Bearer {TOKEN}")] if TOKEN else []


def retrying(call, attempts=10):
    """Repeats a call while the server or its database is away."""
    for attempt in range(1, attempts + 1):
        try:
            return call()
        except grpc.RpcError as error:
            away = error.code() == grpc.StatusCode.UNAVAILABLE
            if not away or attempt == attempts:
                raise
            time.sleep(attempt / 2)


def submit(stub, x, y, patterns):
    # With a request id, a repeated call finds the job of the first.
    request = service.SubmitRequest(request_id=str(uuid.uuid4()))
    request.problem.x.text = x
    request.problem.y.text = y
    for pattern in patterns:
        request.problem.constraints.add(
            kind=problem_pb2.CONSTRAINT_KIND_INCLUDE_SUBSTRING,
            pattern=problem_pb2.Sequence(text=pattern),
        )
    return retrying(lambda: stub.Submit(request, metadata=AUTH)).job


def follow(stub, job_id):
    """Shows progress, and returns the job in its final state."""
    request = service.StreamProgressRequest(job_id=job_id)
    for update in stub.StreamProgress(request, metadata=AUTH):
        job = update.job
        state = job_pb2.JobState.Name(job.state)
        print(f"{state} {job.progress.fraction:.0%}", file=sys.stderr)
    return job


def fetch(stub, job_id):
    """Joins the pages of a result."""
    request = service.GetResultRequest(job_id=job_id)
    pages = []
    while not pages or request.page_token:
        response = retrying(lambda: stub.GetResult(request, metadata=AUTH))
        pages.append(response.result)
        request.page_token = response.next_page_token
    result = pages[0]
    result.lcs.text = "".join(page.lcs.text for page in pages)
    for page in pages[1:]:
        result.witness.extend(page.witness)
    return result


def main(x_file, y_file, *patterns):
    x, y = (Path(name).read_text("utf-8").strip() for name in (x_file, y_file))
    server = os.environ.get("CLCS_SERVER", "127.0.0.1:9000")
    with grpc.insecure_channel(server) as channel:
        stub = lcs_service_pb2_grpc.LcsServiceStub(channel)
        job_id = submit(stub, x, y, patterns).id
        job = retrying(lambda: follow(stub, job_id))
        if job.state != job_pb2.JOB_STATE_SUCCEEDED:
            sys.exit(job.failure.message or "The job was cancelled.")
        result = fetch(stub, job_id)
    if not result.feasible:
        sys.exit(f"No such subsequence. {result.infeasible_reason}")
    print(result.length, result.lcs.text)


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    try:
        main(*sys.argv[1:])
    except grpc.RpcError as error:
        sys.exit(f"{error.code().name}: {error.details()}")
    except OSError as error:
        sys.exit(error)
