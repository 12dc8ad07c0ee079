package clcs.wire;

import clcs.solver.AnchorReport;
import clcs.solver.Result;
import clcs.v1.AnchorStatus;
import clcs.v1.Mismatch;
import clcs.v1.ScatteredSubstring;
import clcs.v1.Site;
import java.util.Optional;

/** Converts what an answer says of its anchors and required substrings. */
final class Reports {
  private static final String STATUS_PREFIX = "ANCHOR_STATUS_";

  private Reports() {}

  static clcs.v1.AnchorReport toMessage(AnchorReport report, String name) {
    clcs.v1.AnchorReport.Builder message =
        clcs.v1.AnchorReport.newBuilder()
            .setConstraintIndex(report.constraintIndex())
            .setName(name)
            .setStatus(AnchorStatus.valueOf(STATUS_PREFIX + report.status()))
            .setReason(report.status().words())
            .setReverseStrand(report.reverseStrand());
    report.inX().map(Reports::toMessage).ifPresent(message::setX);
    report.inY().map(Reports::toMessage).ifPresent(message::setY);
    return message.build();
  }

  private static Site toMessage(AnchorReport.Site site) {
    Site.Builder message = Site.newBuilder().setStart(site.start()).setEnd(site.end());
    for (AnchorReport.Mismatch mismatch : site.mismatches()) {
      message.addMismatches(
          Mismatch.newBuilder()
              .setPosition(mismatch.position())
              .setOffset(mismatch.offset())
              .setExpected(mismatch.expected())
              .setFound(mismatch.found())
              .setFromThreePrimeEnd(mismatch.fromThreePrimeEnd()));
    }
    return message.build();
  }

  static ScatteredSubstring toMessage(Result.Scattered scattered) {
    return ScatteredSubstring.newBuilder()
        .setConstraintIndex(scattered.constraintIndex())
        .setUnbrokenInX(scattered.unbrokenInX())
        .setUnbrokenInY(scattered.unbrokenInY())
        .build();
  }

  /** A status that is missing, or of a later release, claims only that the anchor is not kept. */
  static AnchorReport toSolver(clcs.v1.AnchorReport message) {
    AnchorStatus status = message.getStatus();
    return new AnchorReport(
        message.getConstraintIndex(),
        status == AnchorStatus.UNRECOGNIZED || status == AnchorStatus.ANCHOR_STATUS_UNSPECIFIED
            ? AnchorReport.Status.UNDECIDED
            : AnchorReport.Status.valueOf(status.name().substring(STATUS_PREFIX.length())),
        message.getReverseStrand(),
        message.hasX() ? Optional.of(toSolver(message.getX())) : Optional.empty(),
        message.hasY() ? Optional.of(toSolver(message.getY())) : Optional.empty());
  }

  private static AnchorReport.Site toSolver(Site site) {
    return new AnchorReport.Site(
        site.getStart(),
        site.getEnd(),
        site.getMismatchesList().stream().map(Reports::toSolver).toList());
  }

  private static AnchorReport.Mismatch toSolver(Mismatch m) {
    return new AnchorReport.Mismatch(
        m.getPosition(), m.getOffset(), m.getExpected(), m.getFound(), m.getFromThreePrimeEnd());
  }

  static Result.Scattered toSolver(ScatteredSubstring message) {
    return new Result.Scattered(
        message.getConstraintIndex(), message.getUnbrokenInX(), message.getUnbrokenInY());
  }
}
