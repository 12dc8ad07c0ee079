"""What became of each pair of a batch."""

from __future__ import annotations

from collections.abc import Generator
from contextlib import contextmanager

from clcs._errors import Error, JobFailed, Refused
from clcs._result import Result

# A bad token, or a request_id that belongs to other jobs.
_ABOUT_THE_CALL = ("UNAUTHENTICATED", "ALREADY_EXISTS")


class Outcomes:
    """Collects results and failures, so that whatever is raised carries both."""

    def __init__(self) -> None:
        self.results: list[Result | None] = []
        self._failures: dict[int, Error] = {}

    @contextmanager
    def attempt(self, pair: int) -> Generator[None]:
        """Notes a pair's own failure, and raises at once one that every other pair would share."""
        try:
            yield
        except Error as error:
            error.pair = pair
            self._failures[pair] = error
            own = isinstance(error, Refused) and error.code not in _ABOUT_THE_CALL
            if not (own or isinstance(error, JobFailed)):
                raise self._with_outcomes(error)

    def all_or_raise(self) -> list[Result]:
        if self._failures:
            raise self._with_outcomes(self._failures[min(self._failures)])
        return [result for result in self.results if result is not None]

    def _with_outcomes(self, error: Error) -> Error:
        error.results = self.results
        error.failures = dict(sorted(self._failures.items()))
        return error
