from clcs.v1 import problem_pb2 as _problem_pb2
from google.protobuf import duration_pb2 as _duration_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from typing import ClassVar as _ClassVar, Iterable as _Iterable, Mapping as _Mapping, Optional as _Optional, Union as _Union

ANCHOR_STATUS_COSTS_MORE_THAN_WEIGHT: AnchorStatus
ANCHOR_STATUS_CROSSES_ANCHOR: AnchorStatus
ANCHOR_STATUS_KEPT: AnchorStatus
ANCHOR_STATUS_NO_SITE: AnchorStatus
ANCHOR_STATUS_NO_SITE_IN_X: AnchorStatus
ANCHOR_STATUS_NO_SITE_IN_Y: AnchorStatus
ANCHOR_STATUS_OPPOSITE_STRANDS: AnchorStatus
ANCHOR_STATUS_OUT_OF_ORDER: AnchorStatus
ANCHOR_STATUS_TOO_MANY_MISMATCHES: AnchorStatus
ANCHOR_STATUS_UNDECIDED: AnchorStatus
ANCHOR_STATUS_UNSPECIFIED: AnchorStatus
DESCRIPTOR: _descriptor.FileDescriptor

class Alignment(_message.Message):
    __slots__ = ["pairs", "score", "unconstrained_score"]
    PAIRS_FIELD_NUMBER: _ClassVar[int]
    SCORE_FIELD_NUMBER: _ClassVar[int]
    UNCONSTRAINED_SCORE_FIELD_NUMBER: _ClassVar[int]
    pairs: _containers.RepeatedCompositeFieldContainer[Run]
    score: int
    unconstrained_score: int
    def __init__(self, pairs: _Optional[_Iterable[_Union[Run, _Mapping]]] = ..., score: _Optional[int] = ..., unconstrained_score: _Optional[int] = ...) -> None: ...

class AnchorReport(_message.Message):
    __slots__ = ["constraint_index", "name", "reason", "reverse_strand", "status", "x", "y"]
    CONSTRAINT_INDEX_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    REASON_FIELD_NUMBER: _ClassVar[int]
    REVERSE_STRAND_FIELD_NUMBER: _ClassVar[int]
    STATUS_FIELD_NUMBER: _ClassVar[int]
    X_FIELD_NUMBER: _ClassVar[int]
    Y_FIELD_NUMBER: _ClassVar[int]
    constraint_index: int
    name: str
    reason: str
    reverse_strand: bool
    status: AnchorStatus
    x: Site
    y: Site
    def __init__(self, constraint_index: _Optional[int] = ..., name: _Optional[str] = ..., status: _Optional[_Union[AnchorStatus, str]] = ..., reason: _Optional[str] = ..., reverse_strand: bool = ..., x: _Optional[_Union[Site, _Mapping]] = ..., y: _Optional[_Union[Site, _Mapping]] = ...) -> None: ...

class Cost(_message.Message):
    __slots__ = ["constraint_index", "cost"]
    CONSTRAINT_INDEX_FIELD_NUMBER: _ClassVar[int]
    COST_FIELD_NUMBER: _ClassVar[int]
    constraint_index: int
    cost: int
    def __init__(self, constraint_index: _Optional[int] = ..., cost: _Optional[int] = ...) -> None: ...

class Mismatch(_message.Message):
    __slots__ = ["expected", "found", "from_three_prime_end", "offset", "position"]
    EXPECTED_FIELD_NUMBER: _ClassVar[int]
    FOUND_FIELD_NUMBER: _ClassVar[int]
    FROM_THREE_PRIME_END_FIELD_NUMBER: _ClassVar[int]
    OFFSET_FIELD_NUMBER: _ClassVar[int]
    POSITION_FIELD_NUMBER: _ClassVar[int]
    expected: str
    found: str
    from_three_prime_end: int
    offset: int
    position: int
    def __init__(self, position: _Optional[int] = ..., offset: _Optional[int] = ..., expected: _Optional[str] = ..., found: _Optional[str] = ..., from_three_prime_end: _Optional[int] = ...) -> None: ...

class Placement(_message.Message):
    __slots__ = ["constraint_index", "reverse_strand", "x_end", "x_start", "y_end", "y_start", "z_end", "z_start"]
    CONSTRAINT_INDEX_FIELD_NUMBER: _ClassVar[int]
    REVERSE_STRAND_FIELD_NUMBER: _ClassVar[int]
    X_END_FIELD_NUMBER: _ClassVar[int]
    X_START_FIELD_NUMBER: _ClassVar[int]
    Y_END_FIELD_NUMBER: _ClassVar[int]
    Y_START_FIELD_NUMBER: _ClassVar[int]
    Z_END_FIELD_NUMBER: _ClassVar[int]
    Z_START_FIELD_NUMBER: _ClassVar[int]
    constraint_index: int
    reverse_strand: bool
    x_end: int
    x_start: int
    y_end: int
    y_start: int
    z_end: int
    z_start: int
    def __init__(self, constraint_index: _Optional[int] = ..., z_start: _Optional[int] = ..., z_end: _Optional[int] = ..., x_start: _Optional[int] = ..., x_end: _Optional[int] = ..., y_start: _Optional[int] = ..., y_end: _Optional[int] = ..., reverse_strand: bool = ...) -> None: ...

class Result(_message.Message):
    __slots__ = ["algorithm", "alignment", "anchors", "conflict_may_not_be_minimal", "conflicting_constraints", "costs", "feasible", "infeasible_constraint_index", "infeasible_reason", "lcs", "length", "placements", "scattered", "score", "statistics", "unconstrained_length", "unproven", "upper_bound", "witness"]
    ALGORITHM_FIELD_NUMBER: _ClassVar[int]
    ALIGNMENT_FIELD_NUMBER: _ClassVar[int]
    ANCHORS_FIELD_NUMBER: _ClassVar[int]
    CONFLICTING_CONSTRAINTS_FIELD_NUMBER: _ClassVar[int]
    CONFLICT_MAY_NOT_BE_MINIMAL_FIELD_NUMBER: _ClassVar[int]
    COSTS_FIELD_NUMBER: _ClassVar[int]
    FEASIBLE_FIELD_NUMBER: _ClassVar[int]
    INFEASIBLE_CONSTRAINT_INDEX_FIELD_NUMBER: _ClassVar[int]
    INFEASIBLE_REASON_FIELD_NUMBER: _ClassVar[int]
    LCS_FIELD_NUMBER: _ClassVar[int]
    LENGTH_FIELD_NUMBER: _ClassVar[int]
    PLACEMENTS_FIELD_NUMBER: _ClassVar[int]
    SCATTERED_FIELD_NUMBER: _ClassVar[int]
    SCORE_FIELD_NUMBER: _ClassVar[int]
    STATISTICS_FIELD_NUMBER: _ClassVar[int]
    UNCONSTRAINED_LENGTH_FIELD_NUMBER: _ClassVar[int]
    UNPROVEN_FIELD_NUMBER: _ClassVar[int]
    UPPER_BOUND_FIELD_NUMBER: _ClassVar[int]
    WITNESS_FIELD_NUMBER: _ClassVar[int]
    algorithm: str
    alignment: Alignment
    anchors: _containers.RepeatedCompositeFieldContainer[AnchorReport]
    conflict_may_not_be_minimal: bool
    conflicting_constraints: _containers.RepeatedScalarFieldContainer[int]
    costs: _containers.RepeatedCompositeFieldContainer[Cost]
    feasible: bool
    infeasible_constraint_index: int
    infeasible_reason: str
    lcs: _problem_pb2.Sequence
    length: int
    placements: _containers.RepeatedCompositeFieldContainer[Placement]
    scattered: _containers.RepeatedCompositeFieldContainer[ScatteredSubstring]
    score: int
    statistics: Statistics
    unconstrained_length: int
    unproven: bool
    upper_bound: int
    witness: _containers.RepeatedCompositeFieldContainer[Run]
    def __init__(self, feasible: bool = ..., length: _Optional[int] = ..., unconstrained_length: _Optional[int] = ..., lcs: _Optional[_Union[_problem_pb2.Sequence, _Mapping]] = ..., witness: _Optional[_Iterable[_Union[Run, _Mapping]]] = ..., placements: _Optional[_Iterable[_Union[Placement, _Mapping]]] = ..., algorithm: _Optional[str] = ..., statistics: _Optional[_Union[Statistics, _Mapping]] = ..., infeasible_reason: _Optional[str] = ..., infeasible_constraint_index: _Optional[int] = ..., score: _Optional[int] = ..., unproven: bool = ..., upper_bound: _Optional[int] = ..., costs: _Optional[_Iterable[_Union[Cost, _Mapping]]] = ..., conflicting_constraints: _Optional[_Iterable[int]] = ..., conflict_may_not_be_minimal: bool = ..., alignment: _Optional[_Union[Alignment, _Mapping]] = ..., anchors: _Optional[_Iterable[_Union[AnchorReport, _Mapping]]] = ..., scattered: _Optional[_Iterable[_Union[ScatteredSubstring, _Mapping]]] = ...) -> None: ...

class Run(_message.Message):
    __slots__ = ["length", "x_start", "y_start"]
    LENGTH_FIELD_NUMBER: _ClassVar[int]
    X_START_FIELD_NUMBER: _ClassVar[int]
    Y_START_FIELD_NUMBER: _ClassVar[int]
    length: int
    x_start: int
    y_start: int
    def __init__(self, x_start: _Optional[int] = ..., y_start: _Optional[int] = ..., length: _Optional[int] = ...) -> None: ...

class ScatteredSubstring(_message.Message):
    __slots__ = ["constraint_index", "unbroken_in_x", "unbroken_in_y"]
    CONSTRAINT_INDEX_FIELD_NUMBER: _ClassVar[int]
    UNBROKEN_IN_X_FIELD_NUMBER: _ClassVar[int]
    UNBROKEN_IN_Y_FIELD_NUMBER: _ClassVar[int]
    constraint_index: int
    unbroken_in_x: bool
    unbroken_in_y: bool
    def __init__(self, constraint_index: _Optional[int] = ..., unbroken_in_x: bool = ..., unbroken_in_y: bool = ...) -> None: ...

class Site(_message.Message):
    __slots__ = ["end", "mismatches", "start"]
    END_FIELD_NUMBER: _ClassVar[int]
    MISMATCHES_FIELD_NUMBER: _ClassVar[int]
    START_FIELD_NUMBER: _ClassVar[int]
    end: int
    mismatches: _containers.RepeatedCompositeFieldContainer[Mismatch]
    start: int
    def __init__(self, start: _Optional[int] = ..., end: _Optional[int] = ..., mismatches: _Optional[_Iterable[_Union[Mismatch, _Mapping]]] = ...) -> None: ...

class Statistics(_message.Message):
    __slots__ = ["elapsed", "passes", "peak_memory_bytes", "resumed", "vectorized"]
    ELAPSED_FIELD_NUMBER: _ClassVar[int]
    PASSES_FIELD_NUMBER: _ClassVar[int]
    PEAK_MEMORY_BYTES_FIELD_NUMBER: _ClassVar[int]
    RESUMED_FIELD_NUMBER: _ClassVar[int]
    VECTORIZED_FIELD_NUMBER: _ClassVar[int]
    elapsed: _duration_pb2.Duration
    passes: int
    peak_memory_bytes: int
    resumed: bool
    vectorized: bool
    def __init__(self, elapsed: _Optional[_Union[_duration_pb2.Duration, _Mapping]] = ..., passes: _Optional[int] = ..., peak_memory_bytes: _Optional[int] = ..., vectorized: bool = ..., resumed: bool = ...) -> None: ...

class AnchorStatus(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []
