"""What can be compared, and every option of a problem."""

from datetime import timedelta
from pathlib import Path
from typing import Any

import pytest
from Bio.Seq import Seq
from Bio.SeqRecord import SeqRecord

import clcs


def test_a_result_says_where_its_symbols_and_patterns_are(client: clcs.Client) -> None:
    result = client.solve("GATTACA", "TAGCATA", include=["TAC"])

    assert result.lcs == "TACA"
    assert "".join("GATTACA"[x:][:length] for x, _, length in result.witness) == "TACA"
    assert result.placements == [clcs.Placement(0, 0, 3, 3, 6, 0, 4, False)]
    assert (result.unconstrained_length, result.score, result.unproven) == (4, None, False)


@pytest.mark.parametrize(
    "x, y, options, lcs",
    [
        ("ABCDXYZ", "XYZABCD", {}, "ABCD"),
        ("ABCDXYZ", "XYZABCD", {"include": "YZ"}, "XYZ"),
        ("ABCDXYZ", "XYZABCD", {"include_subsequence": ["XZ"]}, "XYZ"),
        ("ABC", "ABC", {"exclude": ["AB", "BC"]}, "AC"),
        ("ABBC", "ABBC", {"exclude_subsequence": ["AC", "AB"]}, "BBC"),
        ("ABCDXYZ", "XYZABCD", {"anchor": ["XY"]}, "XYZ"),
        ("ABCDXYZ", "XYZABCD", {"anchor_at": [((4, 5), (0, 1))]}, "XYZ"),
        ("AAAAGC", "GCAAAA", {"include": "SS", "pattern_syntax": "iupac"}, "GC"),
        ("AAAAGCT", "GCTAAAA", {"anchor": "G-x-T", "pattern_syntax": "prosite"}, "GCT"),
        ("AAAAGG", "GGAAAA", {"include": "CC", "both_strands": True}, "GG"),
        ("ABBB", "BBBA", {"include": "A", "weight": 1}, "BBB"),
        ("ABBB", "BBBA", {"include": "A", "weight": 3}, "A"),
        ("AB", "AB", {"include": ["B", "A"], "ordered": True}, None),
        ("ANNT", "ACGT", {"ambiguous": "nucleotides"}, "ACGT"),
        ("🧬a🔬", "🧬🔬", {}, "🧬🔬"),
        ("A", "T", {}, ""),
        (["a b", "c", "d"], ("d", "a b", "c"), {}, ["a b", "c"]),
        (["ab", "c", "de"], ["de", "ab", "c"], {"include": ["de"]}, ["de"]),
        (["a", "b", "c"], ["a", "b", "c"], {"exclude": [["a", "b"], ["b", "c"]]}, ["a", "c"]),
        (["a", "b", "c"], ["c", "a", "b"], {"anchor_at": [((2, 3), (0, 1))]}, ["c"]),
        (["a"], ["b"], {}, []),
    ],
)
def test_each_option_changes_the_answer(
    client: clcs.Client, x: Any, y: Any, options: Any, lcs: object
) -> None:
    assert client.solve(x, y, **options).lcs == lcs


def test_biopython_records_are_read_as_the_command_line_reads_fasta(client: clcs.Client) -> None:
    x, y = SeqRecord(Seq("gatt-aca"), id="one"), SeqRecord(Seq("TAG-CATA"), id="two")

    result = client.solve(x, y, include=SeqRecord(Seq("tac"), id="site"))

    problem = client.problem(result.job_id)
    assert result.lcs == "TACA"
    assert problem.x == clcs.Sequence("GATTACA", "one")
    assert problem.constraints[0].name == "site"
    assert client.solve(x.seq, "gatt").lcs == "GATT"
    assert client.solve(x, y, case_sensitive=True).lcs == ""


def test_a_problem_comes_back_as_it_was_given_with_constraints_in_order(
    client: clcs.Client,
) -> None:
    x = clcs.Sequence(["a", "b"], "old", clcs.LineEnds(crlf_lines=(1,)))
    own = clcs.Constraint("include", ["b"], both_strands=False, weight=7)

    job = client.submit(x, ["b"], exclude={"no": "a"}, constraints=[own], anchor="b", weight=2)

    problem = client.problem(job)
    assert problem.x == x
    assert problem.constraints == [
        clcs.Constraint("exclude", ["a"], "no", both_strands=False),
        own,
        clcs.Constraint("anchor", ["b"], both_strands=False, weight=2),
    ]
    assert client.result(job).score == 10


def test_a_job_keeps_its_settings(client: clcs.Client) -> None:
    settings: clcs.Options = {
        "name": "named",
        "labels": {"run": "7"},
        "priority": 3,
        "algorithm": "paper",
        "timeout": timedelta(minutes=2),
        "request_id": "once",
    }

    job = client.submit("A", "A", **settings)

    assert (job.name, job.labels, job.priority) == ("named", {"run": "7"}, 3)
    assert (job.algorithm, job.timeout, job.owner) == ("paper", 120, "lab")
    assert client.submit("A", "A", **settings).id == job.id


def test_costs_and_conflicts_are_reported(client: clcs.Client) -> None:
    explained = client.solve("ABCDXYZ", "XYZABCD", include=["YZ", "AB"], explain=True)

    assert not explained.feasible
    assert explained.costs == {0: 1, 1: 0}
    assert explained.conflicting_constraints == [0, 1]


@pytest.mark.parametrize(
    "x, options, error, words",
    [
        ("A", {"includes": ["A"]}, TypeError, "'includes' is not an option"),
        (b"A", {}, TypeError, "This bytes"),
        (Path("a.fa"), {}, TypeError, "x must be a string"),
        ({"a", "b"}, {}, TypeError, "This set"),
        ("A", {"ambiguous": True}, ValueError, "nucleotides, amino_acids"),
        ("A", {"constraints": [clcs.Constraint("keep")]}, ValueError, "kind"),  # type: ignore
    ],
)
def test_a_mistaken_argument_is_named(
    client: clcs.Client, x: Any, options: Any, error: Any, words: str
) -> None:
    with pytest.raises(error, match=words):
        client.submit(x, "A", **options)


def test_a_refusal_names_its_reason_and_field(client: clcs.Client) -> None:
    with pytest.raises(clcs.Refused, match="is empty") as caught:
        client.solve("A", "A", include=["A", ""])

    assert (caught.value.code, caught.value.reason) == ("INVALID_ARGUMENT", "INVALID_FIELD")
    assert caught.value.field == "problem.constraints[1].pattern"


def test_fasta_in_a_string_is_not_compared_in_silence(client: clcs.Client) -> None:
    with pytest.warns(UserWarning, match="y looks like FASTA"):
        client.submit("ACGT", ">name\nACGT\n")
