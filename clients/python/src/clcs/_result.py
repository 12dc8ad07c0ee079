"""The answer to a problem. The fields are those of proto/clcs/v1/result.proto."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from clcs._anchors import AnchorReport, read_anchor
from clcs._problem import Constraint
from clcs._rows import constraint_rows
from clcs._wire import optional
from clcs.v1 import result_pb2


class Run(NamedTuple):
    """Consecutive symbols of X, paired with as many consecutive symbols of Y."""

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


class Scattered(NamedTuple):
    """A required substring that the answer spells from symbols that lie apart."""

    constraint_index: int
    unbroken_in_x: bool
    unbroken_in_y: bool

    @property
    def reason(self) -> str:
        """Why it could not be an anchor."""
        sides = {"X": self.unbroken_in_x, "Y": self.unbroken_in_y}
        lacking = " or ".join(side for side, unbroken in sides.items() if not unbroken)
        return f"no unbroken site in {lacking}" if lacking else "on opposite strands in X and Y"


@dataclass(frozen=True)
class Alignment:
    """A scored alignment. The symbols of X and Y that are in no pair are in gaps."""

    pairs: list[Run] = field(repr=False)
    """The aligned symbols, whether they match or not."""
    score: int
    """The pairs' scores less the gaps' costs, without any weights."""
    unconstrained_score: int | None

    def gapped(self, x: str, y: str) -> tuple[str, str]:
        """X and Y, given as they were compared, with "-" in their gaps: two rows of one length."""
        top: list[str] = []
        bottom: list[str] = []
        x_at = y_at = 0
        for x_start, y_start, length in (*self.pairs, Run(len(x), len(y), 0)):
            x_end, y_end = x_start + length, y_start + length
            top += x[x_at:x_start], "-" * (y_start - y_at), x[x_start:x_end]
            bottom += "-" * (x_start - x_at), y[y_at:y_end]
            x_at, y_at = x_end, y_end
        return "".join(top), "".join(bottom)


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
    alignment: Alignment | None = None
    """Present with scoring. `lcs` and `witness` are then its matching pairs."""
    anchors: list[AnchorReport] = field(default_factory=list, repr=False)
    """One for each anchor, kept or not."""
    scattered: list[Scattered] = field(default_factory=list, repr=False)
    constraints: list[Constraint] = field(default_factory=list, repr=False)
    """The problem's constraints, as the server has them."""

    def rows(self) -> list[dict[str, Any]]:
        """What became of each constraint, for `pandas.DataFrame` or `csv.DictWriter`."""
        return constraint_rows(self)


def join_pages(
    job_id: str, pages: list[result_pb2.Result], constraints: list[Constraint]
) -> Result:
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
        witness=_runs(page.witness for page in pages),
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
        alignment=_alignment(pages),
        anchors=[read_anchor(report) for page in pages for report in page.anchors],
        scattered=[
            Scattered(motif.constraint_index, motif.unbroken_in_x, motif.unbroken_in_y)
            for motif in first.scattered
        ],
        constraints=constraints,
    )


def _alignment(pages: list[result_pb2.Result]) -> Alignment | None:
    first = optional(pages[0], "alignment")
    if first is None:
        return None
    pairs = _runs(page.alignment.pairs for page in pages)
    return Alignment(pairs, first.score, optional(first, "unconstrained_score"))


def _runs(pages: Iterable[Iterable[result_pb2.Run]]) -> list[Run]:
    return [Run(run.x_start, run.y_start, run.length) for page in pages for run in page]
