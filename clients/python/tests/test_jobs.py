"""Following, listing, ending and batching jobs."""

import itertools
import pickle
import sys

import pytest
from samples import SLOW, dna

import clcs


def test_the_pages_of_a_large_result_are_joined(client: clcs.Client) -> None:
    bases = dna(5_000_000, 1)

    result = client.solve(bases, bases)

    assert (result.lcs == bases) is True
    assert sum(run.length for run in result.witness) == len(bases)


def test_more_jobs_than_the_queue_holds_come_back_in_order(client: clcs.Client) -> None:
    pairs = [("C" + "A" * length, "A" * 60 + "C") for length in range(1, 61)]

    results = client.solve_many(iter(pairs), exclude=iter(["C"]), name="Sixty")

    assert [result.length for result in results] == list(range(1, 61))
    [row] = client.jobs(name_contains="sixty", group_batches=True)
    assert row.batch == clcs.Batch(60, 0, 0, 60, 0, 0)
    assert row.constraint_count == 1
    assert client.delete_jobs(row.labels) == 60


def test_pairs_that_fail_are_named_and_lose_no_good_result(client: clcs.Client) -> None:
    def cancel_the_slow_one(job: clcs.Job) -> None:
        if job.x_length == len(SLOW[0]) and not job.ended:
            client.cancel(job)

    slow = clcs.Sequence(SLOW[0], "long"), clcs.Sequence(SLOW[1], "longer")
    pairs = [("AB", "B"), slow, ("text", ["tokens"]), ("AC", "AC")]

    with pytest.raises(clcs.JobFailed, match=r"Pair 1: .*long vs longer.* 2 of 4") as caught:
        client.solve_many(pairs, algorithm="paper", progress=cancel_the_slow_one)

    error = pickle.loads(pickle.dumps(caught.value))
    assert [result and result.lcs for result in error.results] == ["B", None, None, "AC"]
    assert {pair: type(failure) for pair, failure in error.failures.items()} == {
        1: clcs.JobFailed,
        2: clcs.Refused,
    }


def test_a_batch_is_found_again_by_its_request_id_and_cancelled_by_its_label(
    client: clcs.Client,
) -> None:
    jobs = client.submit_many([SLOW, SLOW], algorithm="paper", request_id="pair")
    again = client.submit_many([SLOW, SLOW], algorithm="paper", request_id="pair")

    assert [job.id for job in again] == [job.id for job in jobs]
    assert client.cancel_jobs(jobs[0].labels) == 2
    assert len(list(client.jobs(labels=jobs[0].labels, states="cancelled"))) == 2


def test_a_list_runs_on_through_its_pages(
    client: clcs.Client, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setattr("clcs._client._PAGE_SIZE", 2)
    jobs = client.submit_many([("A", "A")] * 5)
    client.submit_many([("another", "batch")])

    assert [job.id for job in client.jobs(labels=jobs[0].labels)] == [job.id for job in jobs][::-1]


def test_a_job_is_watched_cancelled_and_deleted(client: clcs.Client) -> None:
    job = client.submit(*SLOW, algorithm="paper")

    running = (now.progress.fraction for now in client.watch(job) if now.progress.rows_done)
    first, second = itertools.islice(running, 2)
    assert 0 <= first <= second < 1
    assert client.cancel(job).state == "cancelled"
    with pytest.raises(clcs.JobFailed, match="was cancelled"):
        client.result(job)
    client.delete(job.id)
    with pytest.raises(clcs.Refused) as caught:
        client.job(job)
    assert caught.value.reason == "JOB_NOT_FOUND"


def test_a_running_job_has_its_time_and_the_history_of_its_bounds(client: clcs.Client) -> None:
    job = client.submit(*SLOW, algorithm="paper")

    now = next(now for now in client.watch(job) if now.progress.history)
    client.cancel(job)

    assert now.run_time and now.run_time > 0
    assert now.progress.history[-1].upper_bound >= now.progress.upper_bound > 0
    assert len(now.progress) == 7


def test_an_interrupt_cancels_the_job(client: clcs.Client) -> None:
    def interrupt(job: clcs.Job) -> None:
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        client.solve(*SLOW, algorithm="paper", name="Interrupted", progress=interrupt)

    assert [job.state for job in client.jobs(name_contains="Interrupted")] == ["cancelled"]


def test_a_timeout_is_a_failure(client: clcs.Client) -> None:
    with pytest.raises(clcs.JobFailed) as caught:
        client.solve(*SLOW, algorithm="paper", timeout=0.5)

    assert caught.value.job.failure and caught.value.job.failure.reason == "TIMEOUT"


def test_an_unproven_answer_is_given_only_on_request(client: clcs.Client) -> None:
    motifs = [dna(12, seed) for seed in range(3, 63)]
    job = client.submit(dna(3000, 1), dna(3000, 2), include=motifs)
    next(now for now in client.watch(job) if now.best_answer)
    client.cancel(job)

    with pytest.raises(clcs.JobFailed, match="best_effort=True"):
        client.result(job)
    best = client.result(job, best_effort=True)

    assert best.unproven and all(motif in str(best.lcs) for motif in motifs)
    assert best.upper_bound and best.upper_bound >= best.length


def test_tqdm_shows_progress_if_it_is_there(
    client: clcs.Client, capsys: pytest.CaptureFixture[str], monkeypatch: pytest.MonkeyPatch
) -> None:
    client.solve_many([("A", "A")] * 2, progress=True)
    assert "2 of 2 jobs" in capsys.readouterr().err

    client.solve("A", "A")
    monkeypatch.setitem(sys.modules, "tqdm.auto", None)  # type: ignore
    assert client.solve("A", "A", progress=True).lcs == "A"
    assert capsys.readouterr().err == ""
