"""A client for clcs, which finds exact longest common subsequences under constraints.

>>> Client("127.0.0.1:9000").solve("GATTACA", "TAGCATA", include=["TAC"]).lcs
'TACA'

Offsets count symbols from 0 and ends are exclusive, as in slices.
"""

from clcs._client import Client
from clcs._errors import Error, JobFailed, Refused, ServerTooOld, Unavailable
from clcs._job import Answer, Batch, Failure, Job, Progress
from clcs._problem import Constraint, LineEnds, Problem, Sequence
from clcs._request import Options
from clcs._result import Placement, Result, Run, Statistics

__all__ = [
    "Answer",
    "Batch",
    "Client",
    "Constraint",
    "Error",
    "Failure",
    "Job",
    "JobFailed",
    "LineEnds",
    "Options",
    "Placement",
    "Problem",
    "Progress",
    "Refused",
    "Result",
    "Run",
    "Sequence",
    "ServerTooOld",
    "Statistics",
    "Unavailable",
]
