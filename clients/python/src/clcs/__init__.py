"""A client for clcs, which finds exact longest common subsequences under constraints.

>>> with local() as client:
...     client.solve("GATTACA", "TAGCATA", include=["TAC"]).lcs
'TACA'

Offsets count symbols from 0 and ends are exclusive, as in slices.
"""

from clcs._anchors import AnchorReport, Mismatch, Site
from clcs._client import Client
from clcs._errors import Error, JobFailed, Refused, ServerTooOld, Unavailable
from clcs._job import Answer, Batch, Bounds, Failure, Job, Progress
from clcs._local import LocalClient, local
from clcs._problem import Constraint, LineEnds, Problem, Sequence
from clcs._request import Options
from clcs._result import Alignment, Placement, Result, Run, Scattered, Statistics
from clcs._scoring import Matrix, Scoring

__all__ = [
    "Alignment",
    "AnchorReport",
    "Answer",
    "Batch",
    "Bounds",
    "Client",
    "Constraint",
    "Error",
    "Failure",
    "Job",
    "JobFailed",
    "LineEnds",
    "LocalClient",
    "Matrix",
    "Mismatch",
    "Options",
    "Placement",
    "Problem",
    "Progress",
    "Refused",
    "Result",
    "Run",
    "Scattered",
    "Scoring",
    "Sequence",
    "ServerTooOld",
    "Site",
    "Statistics",
    "Unavailable",
    "local",
]
