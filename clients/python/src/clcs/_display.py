"""Progress bars, drawn by tqdm if it is installed."""

from __future__ import annotations

import importlib
from collections.abc import Generator
from contextlib import contextmanager
from typing import Callable, Optional, Union

from clcs._job import Job

Watcher = Optional[Union[bool, Callable[[Job], object]]]

# tqdm's own time left is left out: the server gives one only where it has a basis.
_TIME = "{elapsed} {desc}"
_BAR = "{percentage:3.0f}%|{bar}| " + _TIME


@contextmanager
def display(progress: Watcher, jobs: int = 1) -> Generator[Callable[[Job], object]]:
    """Yields what to call with each change of some jobs that are followed one after another."""
    if callable(progress):
        yield progress
        return
    try:
        tqdm = None if progress is False else importlib.import_module("tqdm.auto").tqdm
    except ImportError:
        tqdm = None
    if tqdm is None:
        yield lambda job: None
        return
    ended = 0

    def show(job: Job) -> None:
        nonlocal ended
        ended += job.ended
        bar.set_description_str(_words(job) if jobs == 1 else f"{ended} of {jobs} jobs", False)
        known = job.progress.fraction_known
        bar.bar_format = _BAR if known or job.ended or jobs > 1 else _TIME
        bar.update(ended + (job.progress.fraction if known and not job.ended else 0) - bar.n)

    with tqdm(
        total=jobs,
        bar_format=_BAR,
        miniters=0,
        leave=bool(progress),
        delay=0 if progress else 0.5,
        disable=False if progress else None,
    ) as bar:
        yield show


def _words(job: Job) -> str:
    progress = job.progress
    if job.state != "running" or progress.phase is None:
        return job.state
    left = "" if progress.seconds_left is None else f", {progress.seconds_left:.0f} s left"
    best = f"best {progress.lower_bound:,}" if progress.answered else "no answer yet"
    return f"{progress.phase}, {best}, at most {progress.upper_bound:,}{left}"
