from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from typing import ClassVar as _ClassVar, Iterable as _Iterable, Mapping as _Mapping, Optional as _Optional, Union as _Union

ALGORITHM_AUTO: Algorithm
ALGORITHM_PAPER: Algorithm
ALGORITHM_UNSPECIFIED: Algorithm
AMBIGUITY_AMINO_ACIDS: Ambiguity
AMBIGUITY_NUCLEOTIDES: Ambiguity
AMBIGUITY_UNSPECIFIED: Ambiguity
CONSTRAINT_KIND_ANCHOR: ConstraintKind
CONSTRAINT_KIND_ANCHOR_AT: ConstraintKind
CONSTRAINT_KIND_EXCLUDE_SUBSEQUENCE: ConstraintKind
CONSTRAINT_KIND_EXCLUDE_SUBSTRING: ConstraintKind
CONSTRAINT_KIND_INCLUDE_SUBSEQUENCE: ConstraintKind
CONSTRAINT_KIND_INCLUDE_SUBSTRING: ConstraintKind
CONSTRAINT_KIND_UNSPECIFIED: ConstraintKind
DESCRIPTOR: _descriptor.FileDescriptor
FREE_ENDS_BOTH: FreeEnds
FREE_ENDS_UNSPECIFIED: FreeEnds
FREE_ENDS_X: FreeEnds
FREE_ENDS_Y: FreeEnds
PATTERN_SYNTAX_IUPAC: PatternSyntax
PATTERN_SYNTAX_LITERAL: PatternSyntax
PATTERN_SYNTAX_PROSITE: PatternSyntax
PATTERN_SYNTAX_UNSPECIFIED: PatternSyntax
SCORING_PRESET_BLOSUM62: ScoringPreset
SCORING_PRESET_DNA: ScoringPreset
SCORING_PRESET_UNSPECIFIED: ScoringPreset

class Constraint(_message.Message):
    __slots__ = ["both_strands", "intervals", "kind", "mismatches", "pattern", "syntax", "weight"]
    BOTH_STRANDS_FIELD_NUMBER: _ClassVar[int]
    INTERVALS_FIELD_NUMBER: _ClassVar[int]
    KIND_FIELD_NUMBER: _ClassVar[int]
    MISMATCHES_FIELD_NUMBER: _ClassVar[int]
    PATTERN_FIELD_NUMBER: _ClassVar[int]
    SYNTAX_FIELD_NUMBER: _ClassVar[int]
    WEIGHT_FIELD_NUMBER: _ClassVar[int]
    both_strands: bool
    intervals: Intervals
    kind: ConstraintKind
    mismatches: int
    pattern: Sequence
    syntax: PatternSyntax
    weight: int
    def __init__(self, kind: _Optional[_Union[ConstraintKind, str]] = ..., pattern: _Optional[_Union[Sequence, _Mapping]] = ..., syntax: _Optional[_Union[PatternSyntax, str]] = ..., both_strands: bool = ..., weight: _Optional[int] = ..., intervals: _Optional[_Union[Intervals, _Mapping]] = ..., mismatches: _Optional[int] = ...) -> None: ...

class Intervals(_message.Message):
    __slots__ = ["x_end", "x_start", "y_end", "y_start"]
    X_END_FIELD_NUMBER: _ClassVar[int]
    X_START_FIELD_NUMBER: _ClassVar[int]
    Y_END_FIELD_NUMBER: _ClassVar[int]
    Y_START_FIELD_NUMBER: _ClassVar[int]
    x_end: int
    x_start: int
    y_end: int
    y_start: int
    def __init__(self, x_start: _Optional[int] = ..., x_end: _Optional[int] = ..., y_start: _Optional[int] = ..., y_end: _Optional[int] = ...) -> None: ...

class LineEnds(_message.Message):
    __slots__ = ["byte_order_mark", "crlf_lines", "last_missing"]
    BYTE_ORDER_MARK_FIELD_NUMBER: _ClassVar[int]
    CRLF_LINES_FIELD_NUMBER: _ClassVar[int]
    LAST_MISSING_FIELD_NUMBER: _ClassVar[int]
    byte_order_mark: bool
    crlf_lines: _containers.RepeatedScalarFieldContainer[int]
    last_missing: bool
    def __init__(self, crlf_lines: _Optional[_Iterable[int]] = ..., last_missing: bool = ..., byte_order_mark: bool = ...) -> None: ...

class Matrix(_message.Message):
    __slots__ = ["name", "scores", "symbols"]
    NAME_FIELD_NUMBER: _ClassVar[int]
    SCORES_FIELD_NUMBER: _ClassVar[int]
    SYMBOLS_FIELD_NUMBER: _ClassVar[int]
    name: str
    scores: _containers.RepeatedScalarFieldContainer[int]
    symbols: str
    def __init__(self, name: _Optional[str] = ..., symbols: _Optional[str] = ..., scores: _Optional[_Iterable[int]] = ...) -> None: ...

class Problem(_message.Message):
    __slots__ = ["ambiguity", "constraints", "ordered", "scoring", "x", "y"]
    AMBIGUITY_FIELD_NUMBER: _ClassVar[int]
    CONSTRAINTS_FIELD_NUMBER: _ClassVar[int]
    ORDERED_FIELD_NUMBER: _ClassVar[int]
    SCORING_FIELD_NUMBER: _ClassVar[int]
    X_FIELD_NUMBER: _ClassVar[int]
    Y_FIELD_NUMBER: _ClassVar[int]
    ambiguity: Ambiguity
    constraints: _containers.RepeatedCompositeFieldContainer[Constraint]
    ordered: bool
    scoring: Scoring
    x: Sequence
    y: Sequence
    def __init__(self, x: _Optional[_Union[Sequence, _Mapping]] = ..., y: _Optional[_Union[Sequence, _Mapping]] = ..., constraints: _Optional[_Iterable[_Union[Constraint, _Mapping]]] = ..., ordered: bool = ..., ambiguity: _Optional[_Union[Ambiguity, str]] = ..., scoring: _Optional[_Union[Scoring, _Mapping]] = ...) -> None: ...

class Scoring(_message.Message):
    __slots__ = ["free_ends", "gap_extend", "gap_open", "match", "matrix", "mismatch", "preset"]
    FREE_ENDS_FIELD_NUMBER: _ClassVar[int]
    GAP_EXTEND_FIELD_NUMBER: _ClassVar[int]
    GAP_OPEN_FIELD_NUMBER: _ClassVar[int]
    MATCH_FIELD_NUMBER: _ClassVar[int]
    MATRIX_FIELD_NUMBER: _ClassVar[int]
    MISMATCH_FIELD_NUMBER: _ClassVar[int]
    PRESET_FIELD_NUMBER: _ClassVar[int]
    free_ends: FreeEnds
    gap_extend: int
    gap_open: int
    match: int
    matrix: Matrix
    mismatch: int
    preset: ScoringPreset
    def __init__(self, preset: _Optional[_Union[ScoringPreset, str]] = ..., matrix: _Optional[_Union[Matrix, _Mapping]] = ..., match: _Optional[int] = ..., mismatch: _Optional[int] = ..., gap_open: _Optional[int] = ..., gap_extend: _Optional[int] = ..., free_ends: _Optional[_Union[FreeEnds, str]] = ...) -> None: ...

class Sequence(_message.Message):
    __slots__ = ["name", "text", "tokens"]
    NAME_FIELD_NUMBER: _ClassVar[int]
    TEXT_FIELD_NUMBER: _ClassVar[int]
    TOKENS_FIELD_NUMBER: _ClassVar[int]
    name: str
    text: str
    tokens: Tokens
    def __init__(self, name: _Optional[str] = ..., text: _Optional[str] = ..., tokens: _Optional[_Union[Tokens, _Mapping]] = ...) -> None: ...

class Tokens(_message.Message):
    __slots__ = ["line_ends", "values"]
    LINE_ENDS_FIELD_NUMBER: _ClassVar[int]
    VALUES_FIELD_NUMBER: _ClassVar[int]
    line_ends: LineEnds
    values: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, values: _Optional[_Iterable[str]] = ..., line_ends: _Optional[_Union[LineEnds, _Mapping]] = ...) -> None: ...

class ScoringPreset(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []

class FreeEnds(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []

class Ambiguity(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []

class PatternSyntax(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []

class ConstraintKind(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []

class Algorithm(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []
