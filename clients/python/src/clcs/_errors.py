"""What a call can raise."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from clcs._job import Job

if TYPE_CHECKING:
    from clcs._result import Result


class Error(Exception):
    """The base of this package's errors. The message is for people.

    An error that `solve_many` raises also has what became of each pair that it had come to.
    """

    pair: int | None = None
    """The index of the pair that this error is about."""
    results: Sequence[Result | None] = ()
    """The result of each pair, in order, or None where there is none."""
    failures: Mapping[int, Error] = {}
    """The error of each pair that failed, by the pair's index."""

    def __str__(self) -> str:
        if self.pair is None:
            return self._message()
        good = sum(result is not None for result in self.results)
        rest = f" This error's .results has the good results: {good} of {len(self.results)}."
        return f"Pair {self.pair}: {self._message()}{rest if self.results else ''}"

    def _message(self) -> str:
        return super().__str__()


class Unavailable(Error):
    """The server was not reached, or stayed away for longer than the client's patience."""


class ServerTooOld(Error):
    """The server does not know an option or a call that was used."""


class Refused(Error):
    """The server refused a request.

    `code` is gRPC's name for the status, `reason` the server's name for the cause, such as
    QUEUE_FULL, and `field` the path of the field at fault. The last two can be empty.
    """

    def __init__(self, message: str, code: str = "", reason: str = "", field: str = "") -> None:
        super().__init__(message)
        self.code = code
        self.reason = reason
        self.field = field


class JobFailed(Error):
    """A job failed or was cancelled. `job` is its final state."""

    def __init__(self, job: Job) -> None:
        super().__init__(job)
        self.job = job

    def _message(self) -> str:
        ending = f"failed. {self.job.failure.message}" if self.job.failure else "was cancelled."
        # The server's advice is for the command line.
        ending = ending.removesuffix(" Ask for it with --best-effort.")
        advice = " Pass best_effort=True to get its best answer." if self.job.best_answer else ""
        name = f" ({self.job.name})" if self.job.name else ""
        return f"Job {self.job.id}{name} {ending}{advice}"
