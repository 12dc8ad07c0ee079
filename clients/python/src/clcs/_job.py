"""A job and how far it has come. The fields are those of proto/clcs/v1/job.proto."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime, timezone
from typing import Literal, NamedTuple

from google.protobuf.duration_pb2 import Duration
from google.protobuf.timestamp_pb2 import Timestamp

from clcs._wire import optional, word
from clcs.v1 import job_pb2, problem_pb2

State = Literal["queued", "running", "succeeded", "failed", "cancelled"]


class Bounds(NamedTuple):
    """The best answer, if there was one, and the bound, after some seconds of running."""

    run_time: float
    lower_bound: int | None
    upper_bound: int


class _ProgressTuple(NamedTuple):
    phase: str | None
    fraction: float
    rows_done: int
    rows_total: int
    seconds_left: float | None
    lower_bound: int
    upper_bound: int


class Progress(_ProgressTuple):
    """How far an attempt has come. The bounds are on the length, or on the score if there is one.

    The attributes below are not items of the tuple, which callers may unpack into seven.
    """

    answered: bool = False
    """Whether a valid answer is known. Until then `lower_bound` is 0, which bounds no score."""
    fraction_known: bool = True
    history: tuple[Bounds, ...] = ()
    """How the bounds have changed, oldest first."""


class Failure(NamedTuple):
    """Why a job failed: a stable name such as TIMEOUT, and what to try."""

    reason: str
    message: str


class Answer(NamedTuple):
    """An answer in brief. Only one that is not proven best has an upper bound."""

    feasible: bool
    length: int
    score: int | None
    upper_bound: int | None


class Batch(NamedTuple):
    """How many jobs a batch has, and how many of them are in each state."""

    size: int
    queued: int
    running: int
    succeeded: int
    failed: int
    cancelled: int


@dataclass(frozen=True)
class Job:
    """A job as it was when the server answered. It does not update itself."""

    id: str
    name: str
    state: State
    progress: Progress
    answer: Answer | None
    best_answer: Answer | None
    failure: Failure | None
    batch: Batch | None
    labels: dict[str, str]
    owner: str
    priority: int
    algorithm: str
    explain: bool
    timeout: float | None
    attempt: int
    x_length: int
    y_length: int
    constraint_count: int
    create_time: datetime | None
    start_time: datetime | None
    end_time: datetime | None
    expire_time: datetime | None
    scored: bool = False
    run_time: float | None = None
    """The seconds for which workers have run the job, over all of its attempts."""

    @property
    def ended(self) -> bool:
        """Whether the state is final."""
        return self.state not in ("queued", "running")


def read_job(job: job_pb2.Job) -> Job:
    failure, batch = optional(job, "failure"), optional(job, "batch")
    return Job(
        id=job.id,
        name=job.name,
        state=word(job_pb2.JobState, job.state),
        progress=_progress(job.progress),
        answer=_answer(optional(job, "answer")),
        best_answer=_answer(optional(job, "best_answer")),
        failure=failure and Failure(failure.reason, failure.message),
        batch=batch and Batch(*(getattr(batch, count) for count in Batch._fields)),
        labels=dict(job.labels),
        owner=job.owner,
        priority=job.priority,
        algorithm=word(problem_pb2.Algorithm, job.algorithm) or "auto",
        explain=job.explain,
        timeout=seconds(optional(job, "timeout")),
        attempt=job.attempt,
        x_length=job.x_length,
        y_length=job.y_length,
        constraint_count=job.constraint_count,
        create_time=_time(optional(job, "create_time")),
        start_time=_time(optional(job, "start_time")),
        end_time=_time(optional(job, "end_time")),
        expire_time=_time(optional(job, "expire_time")),
        scored=job.scored,
        run_time=seconds(optional(job, "run_time")),
    )


def _progress(message: job_pb2.Progress) -> Progress:
    progress = Progress(
        phase=word(job_pb2.Phase, message.phase),
        fraction=message.fraction,
        rows_done=message.rows_done,
        rows_total=message.rows_total,
        seconds_left=seconds(optional(message, "time_left")),
        lower_bound=message.lower_bound,
        upper_bound=message.upper_bound,
    )
    progress.answered = message.answered or message.lower_bound > 0
    progress.fraction_known = not message.fraction_unknown
    progress.history = tuple(
        Bounds(seconds(then.run_time) or 0, optional(then, "lower_bound"), then.upper_bound)
        for then in message.history
    )
    return progress


def seconds(duration: Duration | None) -> float | None:
    return None if duration is None else duration.ToTimedelta().total_seconds()


def _time(timestamp: Timestamp | None) -> datetime | None:
    return None if timestamp is None else timestamp.ToDatetime().replace(tzinfo=timezone.utc)


def _answer(answer: job_pb2.Answer | None) -> Answer | None:
    if answer is None:
        return None
    return Answer(
        answer.feasible, answer.length, optional(answer, "score"), optional(answer, "upper_bound")
    )
