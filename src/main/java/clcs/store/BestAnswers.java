package clcs.store;

import clcs.v1.Answer;
import clcs.v1.Phase;
import clcs.v1.Progress;
import clcs.v1.Result;
import clcs.wire.Messages;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The best valid answer of each job that has not succeeded. It only ever improves, and no longer
 * changes once the job has ended.
 */
@Singleton
public final class BestAnswers {
  private static final Query KEEP =
      new Query(
          """
          with improved as (
            update job set best_answer = :answer, best_score = :score
            where %s and (best_score is null or best_score < :score)
            returning id, scored
          ), surplus as (
            delete from job_best
            where job_id = (select id from improved) and abs(page) > :pageCount
          )
          insert into job_best
          select id, %s, page = :pageCount, result
          from improved, unnest(:pages) with ordinality as pages (result, page)
          on conflict (job_id, page) do update set last = excluded.last, result = excluded.result
          """
              .formatted(Columns.GUARD, Columns.PAGE));

  private final Database database;
  private final DiskGuard disk;
  private final Signals signals;

  BestAnswers(Database database, DiskGuard disk, Signals signals) {
    this.database = database;
    this.disk = disk;
    this.signals = signals;
  }

  /** Stores a checked answer, if the claim holds and the job has none as good. */
  public void keep(Claim claim, List<Result> pages) {
    Answer answer = Messages.brief(pages.get(0));
    Map<String, ?> arguments =
        Map.of(
            "id", claim.job(),
            "claim", claim.number(),
            "answer", answer.toByteArray(),
            "score", score(answer),
            "pages", Columns.pages(pages),
            "pageCount", pages.size());
    disk.writeProgress(Columns.size(pages), () -> database.change(KEEP, arguments));
    signals.changed(claim.job());
  }

  /** The bound goes on falling after an answer has been stored. */
  static Answer tightened(Answer best, Progress progress) {
    int bound = progress.getUpperBound();
    return progress.getPhase() != Phase.PHASE_UNSPECIFIED
            && bound >= score(best)
            && bound < best.getUpperBound()
        ? best.toBuilder().setUpperBound(bound).build()
        : best;
  }

  /** What the message of a failed job says of it. */
  static String describe(Answer best) {
    long gap = (long) best.getUpperBound() - score(best);
    return String.format(
        Locale.ROOT,
        "A valid answer of length %,d%s is kept, at most %,d%s short of the bound of %,d."
            + " Ask for it with --best-effort.",
        best.getLength(),
        best.hasScore() ? String.format(Locale.ROOT, " and score %,d", best.getScore()) : "",
        gap,
        // A share of a score that may be negative would mean nothing.
        score(best) < 0
            ? ""
            : String.format(
                Locale.ROOT, " (%.2f%%)", 100.0 * gap / Math.max(1, best.getUpperBound())),
        best.getUpperBound());
  }

  private static int score(Answer answer) {
    return answer.hasScore() ? answer.getScore() : answer.getLength();
  }
}
