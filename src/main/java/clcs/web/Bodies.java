package clcs.web;

import clcs.api.Caller;
import clcs.wire.Refusal;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * Reads the body of every route, which takes it as bytes. It reads only for a known caller, and
 * only once there is memory for the body and for what will be parsed from it.
 */
@Provider
class Bodies implements ReaderInterceptor {
  /** A byte is copied into text, a growing buffer, a JSON tree, a message and a database call. */
  private static final int PER_BYTE = 6;

  private static final int CHUNK_BYTES = 16 << 10;

  private final SecurityIdentity identity;
  private final RequestMemory memory;

  Bodies(SecurityIdentity identity, RequestMemory memory) {
    this.identity = identity;
    this.memory = memory;
  }

  @Override
  public byte[] aroundReadFrom(ReaderInterceptorContext request) throws IOException {
    Caller.of(identity);
    InputStream in = request.getInputStream();
    String length = request.getHeaders().getFirst(HttpHeaders.CONTENT_LENGTH);
    byte[] body;
    try {
      body = length == null ? readChunks(in) : read(in, Integer.parseInt(length));
    } catch (Refusal refusal) {
      memory.shrinkTo(0);
      // Most clients hear no answer until they have sent everything.
      in.transferTo(OutputStream.nullOutputStream());
      throw refusal;
    }
    JsonSurvey.check(body, memory::reserve);
    return body;
  }

  private byte[] read(InputStream in, int length) throws IOException {
    memory.reserve((long) PER_BYTE * length);
    byte[] body = new byte[length];
    if (in.readNBytes(body, 0, length) < length) {
      throw Refusal.invalid("body", "is shorter than its Content-Length.");
    }
    return body;
  }

  private byte[] readChunks(InputStream in) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    byte[] chunk = new byte[CHUNK_BYTES];
    for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
      memory.reserve((long) PER_BYTE * length);
      body.write(chunk, 0, length);
    }
    return body.toByteArray();
  }
}
