"""Turns a call's arguments into a SubmitRequest."""

from __future__ import annotations

import typing
import uuid
import warnings
from collections.abc import Iterable, Iterator, Mapping
from datetime import timedelta
from typing import Any, Literal, TypedDict, Union

from clcs._problem import (
    KINDS,
    Ambiguity,
    Constraint,
    Input,
    Intervals,
    Seq,
    SeqRecord,
    Sequence,
    Syntax,
)
from clcs._scoring import FreeEnds, Scores, scoring_message
from clcs._wire import number
from clcs.v1 import lcs_service_pb2, problem_pb2

Patterns = Union[str, Sequence, Seq, SeqRecord, typing.Iterable[Input], typing.Mapping[str, Input]]


class Options(TypedDict, total=False):
    """The keywords of `solve` and `submit`. Most are named after the command line's flags.

    The five kinds of pattern each take one pattern, several, or a mapping from names to patterns.
    Constraints are numbered from 0, in the order of the call's arguments.
    """

    include: Patterns
    exclude: Patterns
    include_subsequence: Patterns
    exclude_subsequence: Patterns
    anchor: Patterns
    anchor_at: Iterable[Intervals]
    constraints: Iterable[Constraint]
    pattern_syntax: Syntax
    both_strands: bool
    weight: int | None
    anchor_mismatches: int | None
    scoring: Scores | None
    match: int | None
    mismatch: int | None
    gap_open: int | None
    gap_extend: int | None
    free_ends: FreeEnds | None
    ordered: bool
    ambiguous: Ambiguity | None
    case_sensitive: bool
    explain: bool
    algorithm: Literal["auto", "paper"]
    timeout: float | timedelta | None
    name: str
    labels: Mapping[str, str]
    priority: int
    request_id: str


class Template:
    """Options that were read once, so that they can serve many pairs."""

    def __init__(self, options: Options) -> None:
        for unknown in options.keys() - Options.__annotations__.keys():
            raise TypeError(f"{unknown!r} is not an option. clcs.Options lists them.")
        self._options = options
        self._constraints = list(_constraints(options))
        self._scoring = scoring_message(options)
        anchored = any(constraint.kind == "anchor" for constraint in self._constraints)
        if options.get("anchor_mismatches") and not anchored:
            raise ValueError(
                "anchor_mismatches needs an anchor. Other patterns have no mismatches."
            )

    def request(self, x: Input, y: Input) -> lcs_service_pb2.SubmitRequest:
        options = self._options
        biological = isinstance(x, (Seq, SeqRecord)) or isinstance(y, (Seq, SeqRecord))
        fold = biological and not options.get("case_sensitive")
        problem = problem_pb2.Problem(
            x=_input("x", x, biological, fold),
            y=_input("y", y, biological, fold),
            ordered=options.get("ordered", False),
            ambiguity=number(problem_pb2.Ambiguity, "ambiguous", options.get("ambiguous")),
            scoring=self._scoring,
        )
        tokens = problem.x.HasField("tokens")
        problem.constraints.extend(self._message(one, tokens, fold) for one in self._constraints)
        request = lcs_service_pb2.SubmitRequest(
            problem=problem,
            # With an id, a call that is repeated after an outage finds the job of the first.
            request_id=options.get("request_id") or str(uuid.uuid4()),
            name=options.get("name", ""),
            labels=options.get("labels"),
            priority=options.get("priority", 0),
            algorithm=number(problem_pb2.Algorithm, "algorithm", options.get("algorithm")),
            explain=options.get("explain", False),
        )
        timeout = options.get("timeout")
        if timeout is not None:
            request.timeout.FromTimedelta(
                timeout if isinstance(timeout, timedelta) else timedelta(seconds=timeout)
            )
        return request

    def _message(self, constraint: Constraint, tokens: bool, fold: bool) -> problem_pb2.Constraint:
        def option(name: str, shared: bool) -> Any:
            own = getattr(constraint, name.removeprefix("anchor_"))
            return self._options.get(name) if own is None and shared else own

        if constraint.kind not in KINDS:
            raise ValueError(f"kind must be one of {', '.join(KINDS)}, and is {constraint.kind!r}.")
        spelled = constraint.kind != "anchor_at"
        syntax = option("pattern_syntax", spelled)
        pattern = constraint.pattern
        if tokens and isinstance(pattern, str):
            pattern = [pattern] if spelled else []
        message = problem_pb2.Constraint(
            kind=KINDS[constraint.kind],
            pattern=_sequence("A pattern", pattern, fold and syntax != "prosite"),
            syntax=number(problem_pb2.PatternSyntax, "pattern_syntax", syntax),
            both_strands=bool(option("both_strands", spelled)),
            weight=option("weight", not constraint.kind.startswith("exclude")),
            mismatches=option("anchor_mismatches", constraint.kind == "anchor"),
        )
        message.pattern.name = constraint.name or message.pattern.name
        if constraint.intervals is not None:
            box = message.intervals
            (box.x_start, box.x_end), (box.y_start, box.y_end) = constraint.intervals
        return message


def _constraints(options: Mapping[str, Any]) -> Iterator[Constraint]:
    key: Any
    for key, value in options.items():
        if key == "constraints":
            yield from value
        elif key == "anchor_at":
            yield from (Constraint(key, intervals=intervals) for intervals in value)
        elif key not in KINDS:
            continue
        elif isinstance(value, (str, Sequence, Seq, SeqRecord)):
            yield Constraint(key, value)
        elif isinstance(value, Mapping):
            yield from (Constraint(key, pattern, name) for name, pattern in value.items())
        else:
            yield from (Constraint(key, pattern) for pattern in value)


def _input(what: str, value: Input, biological: bool, fold: bool) -> problem_pb2.Sequence:
    if isinstance(value, str) and value.startswith(">") and "\n" in value:
        warnings.warn(
            f"{what} looks like FASTA, and its header and line breaks will be compared too."
            " Read it with Bio.SeqIO. If it is meant as text, wrap it in clcs.Sequence."
        )
    sequence = _sequence(what, value, fold)
    if biological and sequence.text and not isinstance(value, Sequence):
        sequence.text = sequence.text.replace("-", "")
    return sequence


def _sequence(what: str, value: Input, fold: bool) -> problem_pb2.Sequence:
    if isinstance(value, Sequence):
        sequence = _sequence(what, value.symbols, fold=False)
        sequence.name = value.name
        if value.line_ends is not None:
            if not sequence.HasField("tokens"):
                raise ValueError(f"{what} has line_ends, so its symbols must be a list of lines.")
            sequence.tokens.line_ends.CopyFrom(problem_pb2.LineEnds(**value.line_ends._asdict()))
        return sequence
    if isinstance(value, SeqRecord):
        residues = getattr(value, "seq", None)
        if residues is None:
            raise ValueError(f"{what} is a record with no sequence.")
        sequence = _sequence(what, residues, fold)
        sequence.name = "" if value.id in (None, "<unknown id>") else str(value.id)
        return sequence
    if isinstance(value, (str, Seq)):
        return problem_pb2.Sequence(text=str(value).upper() if fold else str(value))
    if isinstance(value, Iterable) and not isinstance(value, (typing.AbstractSet, Mapping)):
        tokens = list(value)
        if all(isinstance(token, str) for token in tokens):
            return problem_pb2.Sequence(tokens=problem_pb2.Tokens(values=tokens))
    raise TypeError(
        f"{what} must be a string, a list of strings, a Biopython record or a clcs.Sequence."
        f" This {type(value).__name__} is none of them."
    )
