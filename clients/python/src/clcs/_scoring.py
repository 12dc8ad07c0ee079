"""How an alignment is scored. The fields are those of Scoring in proto/clcs/v1/problem.proto."""

from __future__ import annotations

import typing
from collections.abc import Mapping
from typing import Any, Literal, NamedTuple, Protocol, Union, runtime_checkable

from clcs._wire import number, optional, word
from clcs.v1 import problem_pb2

Preset = Literal["dna", "blosum62"]
FreeEnds = Literal["x", "y", "both"]

_VALUES = ("match", "mismatch", "gap_open", "gap_extend")


class Matrix(NamedTuple):
    """A substitution matrix. `scores[i][j]` is for `symbols[i]` in X against `symbols[j]` in Y."""

    symbols: str
    scores: typing.Sequence[typing.Sequence[int]]
    name: str = ""


@runtime_checkable
class SubstitutionArray(Protocol):
    """A matrix of Biopython's Bio.Align.substitution_matrices."""

    @property
    def alphabet(self) -> Any:
        ...


Scores = Union[Preset, Matrix, SubstitutionArray]


class Scoring(NamedTuple):
    """A problem's scoring, as the keywords that gave it. None stands for the default."""

    scoring: Preset | Matrix
    match: int | None = None
    mismatch: int | None = None
    gap_open: int | None = None
    gap_extend: int | None = None
    free_ends: FreeEnds | None = None


def scoring_message(options: Mapping[str, Any]) -> problem_pb2.Scoring | None:
    scores = options.get("scoring")
    if scores is None:
        for name in (*_VALUES, "free_ends"):
            if options.get(name) is not None:
                raise ValueError(f'{name} needs scoring, such as scoring="dna".')
        return None
    message = problem_pb2.Scoring(
        free_ends=number(problem_pb2.FreeEnds, "free_ends", options.get("free_ends"))
    )
    for name in _VALUES:
        if options.get(name) is not None:
            setattr(message, name, _whole(name, options[name]))
    if isinstance(scores, str):
        message.preset = number(problem_pb2.ScoringPreset, "scoring", scores)
    else:
        message.matrix.CopyFrom(_matrix_message(scores))
    return message


def read_scoring(message: problem_pb2.Scoring) -> Scoring:
    scores: Preset | Matrix = word(problem_pb2.ScoringPreset, message.preset) or "dna"
    if message.HasField("matrix"):
        matrix, size = message.matrix, len(message.matrix.symbols)
        rows = zip(*[iter(matrix.scores)] * size)
        scores = Matrix(matrix.symbols, [list(row) for row in rows], matrix.name)
    return Scoring(
        scoring=scores,
        free_ends=word(problem_pb2.FreeEnds, message.free_ends),
        **{name: optional(message, name) for name in _VALUES},
    )


def _matrix_message(matrix: Any) -> problem_pb2.Matrix:
    if isinstance(matrix, SubstitutionArray):
        matrix = Matrix("".join(matrix.alphabet), typing.cast(Any, matrix).tolist())
    if not isinstance(matrix, Matrix):
        raise TypeError(
            'scoring must be "dna", "blosum62", a clcs.Matrix or a Biopython substitution matrix.'
            " Bio.Align.substitution_matrices.read reads one from a file."
        )
    size = len(matrix.symbols)
    if [len(row) for row in matrix.scores] != [size] * size:
        raise ValueError(f"A matrix of {size} symbols needs {size} rows of {size} scores each.")
    scores = [_whole("A matrix's score", score) for row in matrix.scores for score in row]
    return problem_pb2.Matrix(name=matrix.name, symbols=matrix.symbols, scores=scores)


def _whole(what: str, value: float) -> int:
    """Biopython holds scores as floats. Rounding one would change the problem."""
    if value != int(value):
        raise ValueError(f"{what} must be a whole number, and is {value!r}.")
    return int(value)
