"""The operations on jobs."""

from __future__ import annotations

import os
import time
import uuid
from collections.abc import Generator, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Callable

from clcs import _revisions
from clcs._connection import Connection
from clcs._display import Watcher, display
from clcs._errors import Error, JobFailed, Refused, ServerTooOld
from clcs._job import Job, State, read_job
from clcs._outcomes import Outcomes
from clcs._problem import Input, Problem, read_constraints, read_problem
from clcs._request import Options, Template
from clcs._result import Result, join_pages
from clcs._wire import number, optional
from clcs.v1 import job_pb2, problem_pb2, result_pb2
from clcs.v1 import lcs_service_pb2 as service

if TYPE_CHECKING:
    from typing_extensions import Unpack

_PAGE_SIZE = 200
_FULL_QUEUE_PAUSE = 0.25
_NOT_TRUSTED = "Job {} may have been solved as another problem. Ask an upgraded server for it."


class Client:
    """A connection to a clcs server, made on the first call. Any thread may use it.

    What is left out comes from the command line's variables: CLCS_SERVER, CLCS_TOKEN or
    CLCS_TOKEN_FILE, CLCS_TLS and CLCS_TLS_CA. `tls_ca` names a file of PEM certificates to trust.
    A call is repeated through an outage of up to `patience` seconds.

    A job is given as a `Job` or by its id.
    """

    def __init__(
        self,
        address: str | None = None,
        *,
        token: str | None = None,
        tls: bool | None = None,
        tls_ca: str | os.PathLike[str] | None = None,
        patience: float = 300,
    ) -> None:
        self._connection = Connection(address, token, tls, tls_ca, patience)
        self._call = self._connection.call
        self._revision = 0

    def __enter__(self) -> Client:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Closes the connection. Jobs go on."""
        self._connection.close()

    def solve(
        self,
        x: Input,
        y: Input,
        *,
        best_effort: bool = False,
        progress: Watcher = None,
        **options: Unpack[Options],
    ) -> Result:
        """Submits a problem and waits for its result: see `Options` and `result`.

        An interrupt cancels the job, unless it has a `request_id` to find it again by.
        """
        request = Template(options).request(x, y)
        job = self._submit(request, options)
        with self._cancelling_if_interrupted([job], options), display(progress) as show:
            return self._result(job.id, request.problem, best_effort, show)

    def solve_many(
        self,
        pairs: Iterable[tuple[Input, Input]],
        *,
        best_effort: bool = False,
        progress: Watcher = None,
        **options: Unpack[Options],
    ) -> list[Result]:
        """Queues every pair, and returns their results in order. See `submit_many` and `solve`.

        A pair that fails does not stop the others. When all have ended, the first failure is
        raised, with the good results in its `results` and every failure in its `failures`.
        """
        jobs: list[Job] = []
        queued: dict[int, tuple[str, problem_pb2.Problem]] = {}
        batch = Outcomes()
        with self._cancelling_if_interrupted(jobs, options):
            for index, request in enumerate(_requests(pairs, options)):
                batch.results.append(None)
                with batch.attempt(index):
                    jobs.append(self._submit_when_there_is_room(request, options))
                    queued[index] = jobs[-1].id, _without_inputs(request.problem)
            with display(progress, len(jobs)) as show:
                for index, (job_id, problem) in queued.items():
                    with batch.attempt(index):
                        batch.results[index] = self._result(job_id, problem, best_effort, show)
        return batch.all_or_raise()

    def submit(self, x: Input, y: Input, **options: Unpack[Options]) -> Job:
        """Queues a problem, and returns at once. See `Options`."""
        return self._submit(Template(options).request(x, y), options)

    def submit_many(
        self, pairs: Iterable[tuple[Input, Input]], **options: Unpack[Options]
    ) -> list[Job]:
        """Queues a job for each pair, and waits for room while the queue is full.

        The jobs share the label "batch". With a `request_id`, the same call finds the same jobs.
        """
        requests = _requests(pairs, options)
        return [self._submit_when_there_is_room(request, options) for request in requests]

    def watch(self, job: Job | str) -> Iterator[Job]:
        """Yields a job as it is now, and then its changes, up to its final state."""
        request = service.StreamProgressRequest(job_id=_id(job))
        updates = self._connection.stream("StreamProgress", request, service.StreamProgressResponse)
        for update in updates:
            now = read_job(update.job)
            yield now
            if now.ended:
                return

    def result(
        self, job: Job | str, *, best_effort: bool = False, progress: Watcher = None
    ) -> Result:
        """Waits for a job's end, and returns its whole result.

        Raises `JobFailed` if it failed or was cancelled, unless `best_effort` is set and it has an
        answer that is not proven best. `progress` is a function to call with each change of the
        job, or whether to show tqdm's bar, which by default only terminals and notebooks get.
        """
        request = service.GetJobRequest(job_id=_id(job), include_problem=True)
        stored = self._call("GetJob", request, service.GetJobResponse)
        needed = _revisions.needed(stored.problem)
        if stored.job.revision < needed:
            raise _revisions.too_old(needed, _NOT_TRUSTED.format(stored.job.id))
        with display(progress) as show:
            return self._result(stored.job.id, stored.problem, best_effort, show)

    def job(self, job: Job | str) -> Job:
        """A job as it is now."""
        request = service.GetJobRequest(job_id=_id(job))
        return read_job(self._call("GetJob", request, service.GetJobResponse).job)

    def problem(self, job: Job | str) -> Problem:
        """A job's problem."""
        request = service.GetJobRequest(job_id=_id(job), include_problem=True)
        return read_problem(self._call("GetJob", request, service.GetJobResponse).problem)

    def jobs(
        self,
        *,
        states: State | Iterable[State] = (),
        labels: Mapping[str, str] | None = None,
        name_contains: str = "",
        group_batches: bool = False,
    ) -> Iterator[Job]:
        """Yields the jobs that pass every filter, newest first, and fetches pages as it goes."""
        wanted = [states] if isinstance(states, str) else states
        request = service.ListJobsRequest(
            page_size=_PAGE_SIZE,
            states=[number(job_pb2.JobState, "states", state) for state in wanted],
            labels=labels,
            name_contains=name_contains,
            group_batches=group_batches,
        )
        while True:
            page = self._call("ListJobs", request, service.ListJobsResponse)
            if (name_contains or group_batches) and page.revision < 1:
                raise ServerTooOld("The server is too old for name_contains and group_batches.")
            yield from map(read_job, page.jobs)
            if not page.next_page_token:
                return
            request.page_token = page.next_page_token

    def cancel(self, job: Job | str) -> Job:
        """Cancels a job, and returns it in its final state."""
        request = service.CancelJobRequest(job_id=_id(job))
        return read_job(self._call("CancelJob", request, service.CancelJobResponse).job)

    def delete(self, job: Job | str) -> None:
        """Deletes a job that has ended, with its problem and result."""
        request = service.DeleteJobRequest(job_id=_id(job))
        self._call("DeleteJob", request, service.DeleteJobResponse)

    def cancel_jobs(self, labels: Mapping[str, str]) -> int:
        """Cancels the unfinished jobs that have all of these labels, and says how many."""
        request = service.CancelJobsRequest(labels=labels)
        return self._call("CancelJobs", request, service.CancelJobsResponse).cancelled_count

    def delete_jobs(self, labels: Mapping[str, str]) -> int:
        """Deletes the jobs that have ended and have all of these labels, and says how many."""
        request = service.DeleteJobsRequest(labels=labels)
        return self._call("DeleteJobs", request, service.DeleteJobsResponse).deleted_count

    def _submit(self, request: service.SubmitRequest, options: Options) -> Job:
        needed = _revisions.needed(request.problem, request.explain)
        if self._revision < needed:
            probe = service.ListJobsRequest(page_size=1)
            self._revision = self._call("ListJobs", probe, service.ListJobsResponse).revision
        if self._revision < needed:
            raise _revisions.too_old(needed, "It would solve another problem.")
        job = self._call("Submit", request, service.SubmitResponse).job
        if job.revision >= needed:
            return read_job(job)
        # A caller's request_id may have found a good job from an earlier call, which must stay.
        if options.get("request_id"):
            raise Refused(
                f"This request_id belongs to job {job.id}, which lacks some of these options, or"
                " the server that answered is too old for them. The job was left as it is.",
                "ALREADY_EXISTS",
                "REQUEST_ID_REUSED",
            )
        try:
            self.delete(self.cancel(job.id))
        except Error:
            raise _revisions.too_old(needed, f"Job {job.id} solves another problem: delete it.")
        raise _revisions.too_old(needed, "It would solve another problem, so the job was removed.")

    def _submit_when_there_is_room(self, request: service.SubmitRequest, options: Options) -> Job:
        while True:
            try:
                return self._submit(request, options)
            except Refused as refusal:
                if refusal.reason != "QUEUE_FULL":
                    raise
            time.sleep(_FULL_QUEUE_PAUSE)

    def _result(
        self,
        job_id: str,
        problem: problem_pb2.Problem,
        best_effort: bool,
        show: Callable[[Job], object],
    ) -> Result:
        updates = self.watch(job_id)
        show(now := next(updates))
        for now in updates:
            show(now)
        unproven = now.state != "succeeded"
        if unproven and not (best_effort and now.best_answer):
            raise JobFailed(now)
        request = service.GetResultRequest(job_id=now.id, best_effort=unproven)
        pages: list[result_pb2.Result] = []
        while not pages or request.page_token:
            page = self._call("GetResult", request, service.GetResultResponse)
            pages.append(page.result)
            request.page_token = page.next_page_token
        if not _revisions.answers(pages[0], problem):
            raise _revisions.too_old(_revisions.needed(problem), _NOT_TRUSTED.format(now.id))
        return join_pages(now.id, pages, read_constraints(problem))

    @contextmanager
    def _cancelling_if_interrupted(self, jobs: list[Job], options: Options) -> Generator[None]:
        try:
            yield
        except KeyboardInterrupt:
            if not options.get("request_id"):
                with suppress(Error):
                    for job in reversed(jobs):
                        self.cancel(job)
            raise


def _requests(
    pairs: Iterable[tuple[Input, Input]], options: Options
) -> Iterator[service.SubmitRequest]:
    template = Template(options)
    stem = options.get("request_id") or str(uuid.uuid4())
    for index, (x, y) in enumerate(pairs):
        request = template.request(x, y)
        request.request_id = f"{stem}/{index}"
        if "batch" not in request.labels:
            request.labels["batch"] = uuid.uuid5(uuid.NAMESPACE_OID, stem).hex[:8]
        yield request


def _without_inputs(problem: problem_pb2.Problem) -> problem_pb2.Problem:
    """A batch may be larger than memory, and reading its results needs no X or Y."""
    return problem_pb2.Problem(
        constraints=problem.constraints, scoring=optional(problem, "scoring")
    )


def _id(job: Job | str) -> str:
    return job if isinstance(job, str) else job.id
