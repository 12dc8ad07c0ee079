"""Scored alignments, anchors with mismatches, and the table of constraints."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import pytest
from Bio import Align
from Bio.Align import substitution_matrices
from samples import dna

import clcs

PROTEINS = "MKVLAAGIVGLNWHEDSCRPYQ", "MRVLSAGLNWYEESCPYQKK"


def test_an_alignment_has_its_substitutions_and_gaps(client: clcs.Client) -> None:
    x, y = "GATTACAGGCTTCAGCATGC", "GATTGCAGGCCAGCATGC"

    result = client.solve(x, y, scoring="dna")

    assert (result.score, result.length, result.unconstrained_length) == (17 * 2 - 4 - 8, 17, None)
    assert result.alignment and result.alignment.score == result.score
    assert result.alignment.gapped(x, y) == (x, "GATTGCAGGC--CAGCATGC")
    assert client.job(result.job_id).scored


@pytest.mark.parametrize(
    "x, y, options, score",
    [
        ("AAAA", "TTTT", {}, -16),
        ("AAAA", "TTTT", {"mismatch": 1}, -4),
        ("AAAA", "AAAA", {"match": 5}, 20),
        ("AC", "GGACGG", {}, -12),
        ("AC", "GGACGG", {"gap_open": 0, "gap_extend": 1}, 0),
        ("AC", "GGACGG", {"free_ends": "y"}, 4),
        ("AC", "AC", {"anchor": "AC", "weight": 3}, 7),
        ("A", "B", {"scoring": clcs.Matrix("AB", [[0, 7], [-7, 0]])}, 7),
    ],
)
def test_each_setting_changes_the_score(
    client: clcs.Client, x: str, y: str, options: Any, score: int
) -> None:
    settings: Any = {"scoring": "dna", **options}

    assert client.solve(x, y, **settings).score == score


@pytest.mark.parametrize("name", ["BLOSUM62", "PAM250"])
def test_protein_scores_are_biopythons(client: clcs.Client, name: str) -> None:
    matrix: Any = substitution_matrices.load(name)
    peer: Any = Align.PairwiseAligner()
    peer.substitution_matrix, peer.open_gap_score, peer.extend_gap_score = matrix, -12, -1

    result = client.solve(*PROTEINS, scoring="blosum62" if name == "BLOSUM62" else matrix)

    assert result.score == peer.score(*PROTEINS)


def test_a_problem_comes_back_with_its_scoring_and_mismatches(client: clcs.Client) -> None:
    matrix = clcs.Matrix("AB", [[1, -2], [-3, 4]], "mine")

    job = client.submit(
        "AB", "AB", scoring=matrix, gap_open=0, free_ends="both", anchor="AB", anchor_mismatches=1
    )

    problem = client.problem(job)
    assert problem.scoring == clcs.Scoring(matrix, gap_open=0, free_ends="both")
    assert problem.constraints[0].mismatches == 1
    assert len(problem) == 5


@pytest.mark.parametrize(
    "options, error, words",
    [
        ({"gap_open": 3}, ValueError, "gap_open needs scoring"),
        ({"scoring": "pam"}, ValueError, "dna, blosum62"),
        ({"scoring": Path("matrix.txt")}, TypeError, "reads one from a file"),
        ({"scoring": clcs.Matrix("AB", [[1, 2, 3], [4]])}, ValueError, "2 rows of 2 scores"),
        ({"scoring": "dna", "gap_extend": 0.5}, ValueError, "whole number"),
        ({"scoring": "dna", "mismatch": -4}, clcs.Refused, "sign"),
        ({"include": "A", "anchor_mismatches": 1}, ValueError, "needs an anchor"),
    ],
)
def test_a_mistaken_setting_is_named(
    client: clcs.Client, options: Any, error: Any, words: str
) -> None:
    with pytest.raises(error, match=words):
        client.submit("A", "A", **options)


def test_each_primer_has_a_report_and_a_row(client: clcs.Client) -> None:
    left, good, bad = dna(30, 1), "GGATCCTTAGCAGTCAACGT", "CTGAAGCTTGACCATGGCAT"
    x, y = left + good + bad, left + good + bad[:-2] + "CT"
    primers = {"good": good, "bad": bad, "absent": "C" * 20}

    result = client.solve(x, y, anchor=primers, exclude="N", weight=1)

    assert [(report.name, report.status) for report in result.anchors] == [
        ("good", "kept"),
        ("bad", "too_many_mismatches"),
        ("absent", "no_site"),
    ]
    assert result.anchors[1].y == clcs.Site(50, 70, [clcs.Mismatch(18, 68, "A", "C", 1)])
    columns = "name", "kept", "strand", "y_start", "y_mismatches", "y_from_three_prime_end"
    assert [tuple(row[column] for column in columns) for row in result.rows()] == [
        ("good", True, "+", 30, 0, None),
        ("bad", False, "+", 50, 1, 1),
        ("absent", False, None, None, None, None),
        ("", True, None, None, None, None),
    ]
    assert len({tuple(row) for row in result.rows()}) == 1
    assert client.result(result.job_id).rows() == result.rows()
    assert client.solve(x, y, anchor=bad, anchor_mismatches=1).anchors[0].kept


def test_rows_say_what_is_scattered_and_what_clashes(client: clcs.Client) -> None:
    [scattered] = client.solve("TAC", "TAGC", include="TAC", explain=True).rows()
    [clashing] = client.solve("A", "A", include="T").rows()

    assert (scattered["reason"], scattered["cost"]) == ("kept, but no unbroken site in Y", 0)
    assert (clashing["kept"], clashing["reason"]) == (None, "clashes")
