"""The answer to a problem. The fields are those of proto/clcs/v1/result.proto."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from clcs._wire import optional
from clcs.v1 import result_pb2


class Run(NamedTuple):
    """Consecutive symbols of the answer that are consecutive in X and in Y too."""

    x_start: int
    y_start: int
    length: int


class Placement(NamedTuple):
    """Where a required pattern or an anchor is in the answer (z), in X and in Y."""

    constraint_index: int
    z_start: int
    z_end: int
    x_start: int
    x_end: int
    y_start: int
    y_end: int
    reverse_strand: bool


class Statistics(NamedTuple):
    """What a solve cost. Unlike the answer, these figures differ from run to run."""

    seconds: float
    passes: int
    peak_memory_bytes: int
    vectorized: bool
    resumed: bool


@dataclass(frozen=True)
class Result:
    """A whole result. Constraints are numbered from 0, in the order in which they were given."""

    job_id: str
    feasible: bool
    length: int
    lcs: str | list[str] | None = field(repr=False)
    """Text or tokens, as the inputs were. None if nothing meets the constraints."""
    unconstrained_length: int | None
    score: int | None
    unproven: bool
    """True only after best_effort=True: the answer is valid, but a better one may exist."""
    upper_bound: int | None
    witness: list[Run] = field(repr=False)
    placements: list[Placement] = field(repr=False)
    """One for each required pattern and anchor that is met."""
    costs: dict[int, int | None] = field(repr=False)
    """After explain=True, what each constraint costs alone. None if it alone has no answer."""
    infeasible_reason: str
    infeasible_constraint_index: int | None
    conflicting_constraints: list[int]
    conflict_may_not_be_minimal: bool
    algorithm: str
    statistics: Statistics = field(repr=False)


def join_pages(job_id: str, pages: list[result_pb2.Result]) -> Result:
    first = pages[0]
    lcs: str | list[str]
    if first.lcs.HasField("tokens"):
        lcs = [token for page in pages for token in page.lcs.tokens.values]
    else:
        lcs = "".join(page.lcs.text for page in pages)
    return Result(
        job_id=job_id,
        feasible=first.feasible,
        length=first.length,
        lcs=lcs if first.feasible else None,
        unconstrained_length=optional(first, "unconstrained_length"),
        score=optional(first, "score"),
        unproven=first.unproven,
        upper_bound=optional(first, "upper_bound"),
        witness=[
            Run(run.x_start, run.y_start, run.length) for page in pages for run in page.witness
        ],
        placements=[
            Placement(*(getattr(placement, name) for name in Placement._fields))
            for placement in first.placements
        ],
        costs={cost.constraint_index: optional(cost, "cost") for cost in first.costs},
        infeasible_reason=first.infeasible_reason,
        infeasible_constraint_index=optional(first, "infeasible_constraint_index"),
        conflicting_constraints=list(first.conflicting_constraints),
        conflict_may_not_be_minimal=first.conflict_may_not_be_minimal,
        algorithm=first.algorithm,
        statistics=Statistics(
            seconds=first.statistics.elapsed.ToTimedelta().total_seconds(),
            passes=first.statistics.passes,
            peak_memory_bytes=first.statistics.peak_memory_bytes,
            vectorized=first.statistics.vectorized,
            resumed=first.statistics.resumed,
        ),
    )
