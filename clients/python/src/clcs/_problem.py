"""Sequences and constraints. The fields are those of proto/clcs/v1/problem.proto."""

from __future__ import annotations

import typing
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, Protocol, Tuple, Union, runtime_checkable

from clcs._scoring import Scoring, read_scoring
from clcs._wire import optional, word
from clcs.v1 import problem_pb2

Kind = Literal[
    "include", "exclude", "include_subsequence", "exclude_subsequence", "anchor", "anchor_at"
]
Syntax = Literal["literal", "iupac", "prosite"]
Ambiguity = Literal["nucleotides", "amino_acids"]
Intervals = Tuple[Tuple[int, int], Tuple[int, int]]

KINDS: dict[Kind, problem_pb2.ConstraintKind] = {
    "include": problem_pb2.CONSTRAINT_KIND_INCLUDE_SUBSTRING,
    "exclude": problem_pb2.CONSTRAINT_KIND_EXCLUDE_SUBSTRING,
    "include_subsequence": problem_pb2.CONSTRAINT_KIND_INCLUDE_SUBSEQUENCE,
    "exclude_subsequence": problem_pb2.CONSTRAINT_KIND_EXCLUDE_SUBSEQUENCE,
    "anchor": problem_pb2.CONSTRAINT_KIND_ANCHOR,
    "anchor_at": problem_pb2.CONSTRAINT_KIND_ANCHOR_AT,
}


@runtime_checkable
class Seq(Protocol):
    """Biopython's Seq or MutableSeq."""

    def back_transcribe(self) -> object:
        ...


@runtime_checkable
class SeqRecord(Protocol):
    """Biopython's SeqRecord."""

    id: Any

    def reverse_complement(self) -> object:
        ...


class LineEnds(NamedTuple):
    """Marks tokens as the lines of a file, and says what a diff needs to reproduce that file."""

    crlf_lines: tuple[int, ...] = ()
    last_missing: bool = False
    byte_order_mark: bool = False


@dataclass(frozen=True)
class Sequence:
    """Text or tokens with a name. It is compared exactly as it is."""

    symbols: str | typing.Sequence[str] = field(repr=False)
    name: str = ""
    line_ends: LineEnds | None = None


Input = Union[str, typing.Sequence[str], Sequence, Seq, SeqRecord]


@dataclass(frozen=True)
class Constraint:
    """One constraint, with options of its own. Those left at None are the call's."""

    kind: Kind
    pattern: Input = ""
    name: str = ""
    pattern_syntax: Syntax | None = None
    both_strands: bool | None = None
    weight: int | None = None
    intervals: Intervals | None = None
    """For "anchor_at": (x_start, x_end), (y_start, y_end)."""
    mismatches: int | None = None
    """For "anchor": how many of its positions may fail, in X and in Y separately."""


class _ProblemTuple(NamedTuple):
    x: Sequence
    y: Sequence
    constraints: list[Constraint]
    ordered: bool
    ambiguous: Ambiguity | None


class Problem(_ProblemTuple):
    """A job's problem, as the server has it."""

    scoring: Scoring | None = None
    """Not an item of the tuple, which callers may unpack into five."""


def read_problem(message: problem_pb2.Problem) -> Problem:
    problem = Problem(
        _sequence(message.x),
        _sequence(message.y),
        read_constraints(message),
        message.ordered,
        word(problem_pb2.Ambiguity, message.ambiguity),
    )
    if message.HasField("scoring"):
        problem.scoring = read_scoring(message.scoring)
    return problem


def read_constraints(message: problem_pb2.Problem) -> list[Constraint]:
    return [_constraint(constraint) for constraint in message.constraints]


def _sequence(sequence: problem_pb2.Sequence) -> Sequence:
    if not sequence.HasField("tokens"):
        return Sequence(sequence.text, sequence.name)
    ends = optional(sequence.tokens, "line_ends")
    return Sequence(
        list(sequence.tokens.values),
        sequence.name,
        ends and LineEnds(tuple(ends.crlf_lines), ends.last_missing, ends.byte_order_mark),
    )


def _constraint(constraint: problem_pb2.Constraint) -> Constraint:
    kinds: dict[int, Kind] = {number: kind for kind, number in KINDS.items()}
    box = optional(constraint, "intervals")
    return Constraint(
        kind=kinds.get(constraint.kind) or word(problem_pb2.ConstraintKind, constraint.kind),
        pattern=_sequence(constraint.pattern).symbols,
        name=constraint.pattern.name,
        pattern_syntax=word(problem_pb2.PatternSyntax, constraint.syntax),
        both_strands=constraint.both_strands,
        weight=optional(constraint, "weight"),
        intervals=box and ((box.x_start, box.x_end), (box.y_start, box.y_end)),
        mismatches=constraint.mismatches or None,
    )
