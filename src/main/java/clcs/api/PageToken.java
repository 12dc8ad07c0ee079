package clcs.api;

import clcs.wire.Refusal;
import java.nio.ByteBuffer;
import java.util.Base64;

/**
 * Opaque tokens for the pages of one list or result.
 *
 * @param subject what is being paged, in a form that is the same in every process
 */
record PageToken(String subject) {
  private static final int BYTES = Integer.BYTES + Long.BYTES;

  String encode(long position) {
    ByteBuffer bytes = ByteBuffer.allocate(BYTES).putInt(subject.hashCode()).putLong(position);
    return Base64.getUrlEncoder().encodeToString(bytes.array());
  }

  long decode(String token, long first) {
    if (token.isEmpty()) {
      return first;
    }
    if (token.matches("[\\w-]{" + BYTES / 3 * 4 + "}")) {
      ByteBuffer bytes = ByteBuffer.wrap(Base64.getUrlDecoder().decode(token));
      if (bytes.getInt() == subject.hashCode()) {
        return bytes.getLong();
      }
    }
    throw invalid();
  }

  static Refusal invalid() {
    return Refusal.invalid("page_token", "is not a next_page_token that this request returned.");
  }
}
