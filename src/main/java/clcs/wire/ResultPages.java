package clcs.wire;

import clcs.v1.AnchorReport;
import clcs.v1.GetResultRequest;
import clcs.v1.GetResultResponse;
import clcs.v1.Result;
import clcs.v1.Run;
import clcs.v1.Sequence;
import com.google.protobuf.CodedOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Cuts a result into pages that fit a client's default limit of 4 MiB, and joins them again. The
 * answer's symbols, the witness, the alignment's pairs and the anchors' reports are spread over the
 * pages; every other field is on each.
 */
public final class ResultPages {
  /** Leaves a quarter of the limit for the fields that every page repeats. */
  private static final int PAGE_BYTES = 3 << 20;

  private final Result.Builder header;
  private final List<Result> pages = new ArrayList<>();
  private Result.Builder page;
  private int used;

  private ResultPages(Result result) {
    Sequence.Builder empty = result.getLcs().toBuilder();
    if (empty.hasTokens()) {
      empty.getTokensBuilder().clearValues();
    } else {
      empty.setText("");
    }
    header = result.toBuilder().clearWitness().clearAnchors().setLcs(empty);
    if (result.hasAlignment()) {
      header.setAlignment(result.getAlignment().toBuilder().clearPairs());
    }
    page = header.clone();
  }

  /** The pages of a result: at least one. */
  public static List<Result> split(Result result) {
    if (result.getSerializedSize() <= PAGE_BYTES) {
      return List.of(result);
    }
    ResultPages pages = new ResultPages(result);
    pages.addText(result.getLcs().getText());
    for (String token : result.getLcs().getTokens().getValuesList()) {
      pages
          .pageFor(CodedOutputStream.computeStringSize(1, token))
          .getLcsBuilder()
          .getTokensBuilder()
          .addValues(token);
    }
    for (Run run : result.getWitnessList()) {
      pages.pageFor(CodedOutputStream.computeMessageSize(1, run)).addWitness(run);
    }
    for (Run run : result.getAlignment().getPairsList()) {
      pages
          .pageFor(CodedOutputStream.computeMessageSize(1, run))
          .getAlignmentBuilder()
          .addPairs(run);
    }
    for (AnchorReport anchor : result.getAnchorsList()) {
      int bytes = CodedOutputStream.computeMessageSize(Result.ANCHORS_FIELD_NUMBER, anchor);
      pages.pageFor(bytes).addAnchors(anchor);
    }
    pages.turn();
    return pages.pages;
  }

  /** The whole result, from a request for its first page and a way to call GetResult. */
  public static Result gather(
      GetResultRequest first, Function<GetResultRequest, GetResultResponse> getResult) {
    List<Result> pages = new ArrayList<>();
    GetResultRequest.Builder request = first.toBuilder();
    do {
      GetResultResponse response = getResult.apply(request.build());
      pages.add(response.getResult());
      request.setPageToken(response.getNextPageToken());
    } while (!request.getPageToken().isEmpty());
    return join(pages);
  }

  /** The result that these pages, in order, were cut from. */
  public static Result join(List<Result> pages) {
    if (pages.size() == 1) {
      return pages.get(0);
    }
    Result.Builder whole = pages.get(0).toBuilder();
    StringBuilder text = new StringBuilder(whole.getLcs().getText());
    for (Result page : pages.subList(1, pages.size())) {
      whole.addAllWitness(page.getWitnessList()).addAllAnchors(page.getAnchorsList());
      if (page.hasAlignment()) {
        whole.getAlignmentBuilder().addAllPairs(page.getAlignment().getPairsList());
      }
      text.append(page.getLcs().getText());
      if (page.getLcs().hasTokens()) {
        whole.getLcsBuilder().getTokensBuilder().mergeFrom(page.getLcs().getTokens());
      }
    }
    if (whole.getLcs().hasText()) {
      whole.getLcsBuilder().setText(text.toString());
    }
    return whole.build();
  }

  private void addText(String text) {
    int start = 0;
    while (start < text.length()) {
      int end = start;
      int bytes = 0;
      while (end < text.length() && bytes < PAGE_BYTES) {
        int symbol = text.codePointAt(end);
        bytes += symbol < 0x80 ? 1 : symbol < 0x800 ? 2 : symbol < 0x10000 ? 3 : 4;
        end += Character.charCount(symbol);
      }
      pageFor(bytes).getLcsBuilder().setText(text.substring(start, end));
      start = end;
    }
  }

  private Result.Builder pageFor(int bytes) {
    if (used > 0 && used + bytes > PAGE_BYTES) {
      turn();
    }
    used += bytes;
    return page;
  }

  private void turn() {
    pages.add(page.build());
    page = header.clone();
    used = 0;
  }
}
