"""What a server must know of the contract, lest it solve another problem without a word."""

from __future__ import annotations

from clcs._errors import ServerTooOld
from clcs.v1 import problem_pb2, result_pb2

CURRENT = 2

_OPTIONS = {
    1: "anchors, pattern_syntax, both_strands, weight, ordered, ambiguous and explain",
    2: "scoring and anchor_mismatches",
}


def needed(problem: problem_pb2.Problem, explain: bool = False) -> int:
    """The oldest revision whose servers understand all of a request."""
    if problem.HasField("scoring") or any(one.mismatches for one in problem.constraints):
        return 2
    newer = any(
        constraint.kind >= problem_pb2.CONSTRAINT_KIND_ANCHOR
        or constraint.syntax > problem_pb2.PATTERN_SYNTAX_LITERAL
        or constraint.both_strands
        or constraint.HasField("weight")
        for constraint in problem.constraints
    )
    return 1 if newer or problem.ordered or problem.ambiguity or explain else 0


def too_old(revision: int, consequence: str) -> ServerTooOld:
    return ServerTooOld(f"The server is too old for {_OPTIONS[revision]}. {consequence}")


def answers(result: result_pb2.Result, problem: problem_pb2.Problem) -> bool:
    """False if a result lacks what every process that understood the problem would have given."""
    if not result.feasible:
        return True
    if problem.HasField("scoring"):
        return result.HasField("alignment")
    return result.HasField("score") or not any(c.HasField("weight") for c in problem.constraints)
