"""What became of each anchor. The fields are those of proto/clcs/v1/result.proto."""

from __future__ import annotations

from dataclasses import dataclass

from clcs._wire import optional, word
from clcs.v1 import result_pb2


@dataclass(frozen=True)
class Mismatch:
    """One position of a pattern that a site fails."""

    position: int
    """The offset in the pattern, as it was written."""
    offset: int
    """The offset in the input."""
    expected: str
    found: str
    """The input's symbol, read on the pattern's strand."""
    from_three_prime_end: int
    """0 for the pattern's last base."""


@dataclass(frozen=True)
class Site:
    """An unbroken stretch of one input where a pattern occurs, or nearly does."""

    start: int
    end: int
    mismatches: list[Mismatch]


@dataclass(frozen=True)
class AnchorReport:
    """Whether an anchor is kept, or why not, and where it fits X and Y best."""

    constraint_index: int
    name: str
    status: str
    """A stable name, such as "kept" or "too_many_mismatches"."""
    reason: str
    """The status in words."""
    reverse_strand: bool
    x: Site | None
    y: Site | None

    @property
    def kept(self) -> bool:
        """Whether the answer aligns the two sites."""
        return self.status == "kept"


def read_anchor(report: result_pb2.AnchorReport) -> AnchorReport:
    return AnchorReport(
        report.constraint_index,
        report.name,
        word(result_pb2.AnchorStatus, report.status),
        report.reason,
        report.reverse_strand,
        _site(optional(report, "x")),
        _site(optional(report, "y")),
    )


def _site(site: result_pb2.Site | None) -> Site | None:
    if site is None:
        return None
    mismatches = [
        Mismatch(one.position, one.offset, one.expected, one.found, one.from_three_prime_end)
        for one in site.mismatches
    ]
    return Site(site.start, site.end, mismatches)
