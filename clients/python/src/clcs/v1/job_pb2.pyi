from clcs.v1 import problem_pb2 as _problem_pb2
from google.protobuf import duration_pb2 as _duration_pb2
from google.protobuf import timestamp_pb2 as _timestamp_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from typing import ClassVar as _ClassVar, Iterable as _Iterable, Mapping as _Mapping, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor
JOB_STATE_CANCELLED: JobState
JOB_STATE_FAILED: JobState
JOB_STATE_QUEUED: JobState
JOB_STATE_RUNNING: JobState
JOB_STATE_SUCCEEDED: JobState
JOB_STATE_UNSPECIFIED: JobState
PHASE_BOUNDING: Phase
PHASE_SOLVING: Phase
PHASE_TRACING: Phase
PHASE_UNSPECIFIED: Phase

class Answer(_message.Message):
    __slots__ = ["feasible", "length", "score", "upper_bound"]
    FEASIBLE_FIELD_NUMBER: _ClassVar[int]
    LENGTH_FIELD_NUMBER: _ClassVar[int]
    SCORE_FIELD_NUMBER: _ClassVar[int]
    UPPER_BOUND_FIELD_NUMBER: _ClassVar[int]
    feasible: bool
    length: int
    score: int
    upper_bound: int
    def __init__(self, feasible: bool = ..., length: _Optional[int] = ..., score: _Optional[int] = ..., upper_bound: _Optional[int] = ...) -> None: ...

class Batch(_message.Message):
    __slots__ = ["cancelled", "failed", "queued", "running", "size", "succeeded"]
    CANCELLED_FIELD_NUMBER: _ClassVar[int]
    FAILED_FIELD_NUMBER: _ClassVar[int]
    QUEUED_FIELD_NUMBER: _ClassVar[int]
    RUNNING_FIELD_NUMBER: _ClassVar[int]
    SIZE_FIELD_NUMBER: _ClassVar[int]
    SUCCEEDED_FIELD_NUMBER: _ClassVar[int]
    cancelled: int
    failed: int
    queued: int
    running: int
    size: int
    succeeded: int
    def __init__(self, size: _Optional[int] = ..., queued: _Optional[int] = ..., running: _Optional[int] = ..., succeeded: _Optional[int] = ..., failed: _Optional[int] = ..., cancelled: _Optional[int] = ...) -> None: ...

class BoundsSample(_message.Message):
    __slots__ = ["lower_bound", "run_time", "upper_bound"]
    LOWER_BOUND_FIELD_NUMBER: _ClassVar[int]
    RUN_TIME_FIELD_NUMBER: _ClassVar[int]
    UPPER_BOUND_FIELD_NUMBER: _ClassVar[int]
    lower_bound: int
    run_time: _duration_pb2.Duration
    upper_bound: int
    def __init__(self, run_time: _Optional[_Union[_duration_pb2.Duration, _Mapping]] = ..., lower_bound: _Optional[int] = ..., upper_bound: _Optional[int] = ...) -> None: ...

class Failure(_message.Message):
    __slots__ = ["message", "reason"]
    MESSAGE_FIELD_NUMBER: _ClassVar[int]
    REASON_FIELD_NUMBER: _ClassVar[int]
    message: str
    reason: str
    def __init__(self, reason: _Optional[str] = ..., message: _Optional[str] = ...) -> None: ...

class Job(_message.Message):
    __slots__ = ["algorithm", "answer", "attempt", "batch", "best_answer", "constraint_count", "create_time", "end_time", "expire_time", "explain", "failure", "id", "labels", "name", "owner", "priority", "progress", "revision", "run_time", "scored", "start_time", "state", "timeout", "x_length", "y_length"]
    class LabelsEntry(_message.Message):
        __slots__ = ["key", "value"]
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: str
        def __init__(self, key: _Optional[str] = ..., value: _Optional[str] = ...) -> None: ...
    ALGORITHM_FIELD_NUMBER: _ClassVar[int]
    ANSWER_FIELD_NUMBER: _ClassVar[int]
    ATTEMPT_FIELD_NUMBER: _ClassVar[int]
    BATCH_FIELD_NUMBER: _ClassVar[int]
    BEST_ANSWER_FIELD_NUMBER: _ClassVar[int]
    CONSTRAINT_COUNT_FIELD_NUMBER: _ClassVar[int]
    CREATE_TIME_FIELD_NUMBER: _ClassVar[int]
    END_TIME_FIELD_NUMBER: _ClassVar[int]
    EXPIRE_TIME_FIELD_NUMBER: _ClassVar[int]
    EXPLAIN_FIELD_NUMBER: _ClassVar[int]
    FAILURE_FIELD_NUMBER: _ClassVar[int]
    ID_FIELD_NUMBER: _ClassVar[int]
    LABELS_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    OWNER_FIELD_NUMBER: _ClassVar[int]
    PRIORITY_FIELD_NUMBER: _ClassVar[int]
    PROGRESS_FIELD_NUMBER: _ClassVar[int]
    REVISION_FIELD_NUMBER: _ClassVar[int]
    RUN_TIME_FIELD_NUMBER: _ClassVar[int]
    SCORED_FIELD_NUMBER: _ClassVar[int]
    START_TIME_FIELD_NUMBER: _ClassVar[int]
    STATE_FIELD_NUMBER: _ClassVar[int]
    TIMEOUT_FIELD_NUMBER: _ClassVar[int]
    X_LENGTH_FIELD_NUMBER: _ClassVar[int]
    Y_LENGTH_FIELD_NUMBER: _ClassVar[int]
    algorithm: _problem_pb2.Algorithm
    answer: Answer
    attempt: int
    batch: Batch
    best_answer: Answer
    constraint_count: int
    create_time: _timestamp_pb2.Timestamp
    end_time: _timestamp_pb2.Timestamp
    expire_time: _timestamp_pb2.Timestamp
    explain: bool
    failure: Failure
    id: str
    labels: _containers.ScalarMap[str, str]
    name: str
    owner: str
    priority: int
    progress: Progress
    revision: int
    run_time: _duration_pb2.Duration
    scored: bool
    start_time: _timestamp_pb2.Timestamp
    state: JobState
    timeout: _duration_pb2.Duration
    x_length: int
    y_length: int
    def __init__(self, id: _Optional[str] = ..., state: _Optional[_Union[JobState, str]] = ..., progress: _Optional[_Union[Progress, _Mapping]] = ..., name: _Optional[str] = ..., labels: _Optional[_Mapping[str, str]] = ..., priority: _Optional[int] = ..., algorithm: _Optional[_Union[_problem_pb2.Algorithm, str]] = ..., timeout: _Optional[_Union[_duration_pb2.Duration, _Mapping]] = ..., attempt: _Optional[int] = ..., create_time: _Optional[_Union[_timestamp_pb2.Timestamp, _Mapping]] = ..., start_time: _Optional[_Union[_timestamp_pb2.Timestamp, _Mapping]] = ..., end_time: _Optional[_Union[_timestamp_pb2.Timestamp, _Mapping]] = ..., expire_time: _Optional[_Union[_timestamp_pb2.Timestamp, _Mapping]] = ..., failure: _Optional[_Union[Failure, _Mapping]] = ..., owner: _Optional[str] = ..., x_length: _Optional[int] = ..., y_length: _Optional[int] = ..., constraint_count: _Optional[int] = ..., explain: bool = ..., answer: _Optional[_Union[Answer, _Mapping]] = ..., best_answer: _Optional[_Union[Answer, _Mapping]] = ..., revision: _Optional[int] = ..., batch: _Optional[_Union[Batch, _Mapping]] = ..., scored: bool = ..., run_time: _Optional[_Union[_duration_pb2.Duration, _Mapping]] = ...) -> None: ...

class Progress(_message.Message):
    __slots__ = ["answered", "fraction", "fraction_unknown", "history", "lower_bound", "phase", "rows_done", "rows_total", "time_left", "upper_bound"]
    ANSWERED_FIELD_NUMBER: _ClassVar[int]
    FRACTION_FIELD_NUMBER: _ClassVar[int]
    FRACTION_UNKNOWN_FIELD_NUMBER: _ClassVar[int]
    HISTORY_FIELD_NUMBER: _ClassVar[int]
    LOWER_BOUND_FIELD_NUMBER: _ClassVar[int]
    PHASE_FIELD_NUMBER: _ClassVar[int]
    ROWS_DONE_FIELD_NUMBER: _ClassVar[int]
    ROWS_TOTAL_FIELD_NUMBER: _ClassVar[int]
    TIME_LEFT_FIELD_NUMBER: _ClassVar[int]
    UPPER_BOUND_FIELD_NUMBER: _ClassVar[int]
    answered: bool
    fraction: float
    fraction_unknown: bool
    history: _containers.RepeatedCompositeFieldContainer[BoundsSample]
    lower_bound: int
    phase: Phase
    rows_done: int
    rows_total: int
    time_left: _duration_pb2.Duration
    upper_bound: int
    def __init__(self, phase: _Optional[_Union[Phase, str]] = ..., rows_done: _Optional[int] = ..., rows_total: _Optional[int] = ..., fraction: _Optional[float] = ..., time_left: _Optional[_Union[_duration_pb2.Duration, _Mapping]] = ..., lower_bound: _Optional[int] = ..., upper_bound: _Optional[int] = ..., answered: bool = ..., fraction_unknown: bool = ..., history: _Optional[_Iterable[_Union[BoundsSample, _Mapping]]] = ...) -> None: ...

class JobState(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []

class Phase(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []
