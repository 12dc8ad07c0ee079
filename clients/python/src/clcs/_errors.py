"""What a call can raise."""

from __future__ import annotations

from clcs._job import Job


class Error(Exception):
    """The base of this package's errors. The message is for people."""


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

    def __str__(self) -> str:
        ending = f"failed. {self.job.failure.message}" if self.job.failure else "was cancelled."
        # The server's advice is for the command line.
        ending = ending.removesuffix(" Ask for it with --best-effort.")
        advice = " Pass best_effort=True to get its best answer." if self.job.best_answer else ""
        return f"Job {self.job.id} {ending}{advice}"
