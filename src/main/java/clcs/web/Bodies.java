package clcs.web;

import clcs.api.Caller;
import clcs.wire.Refusal;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the body of every route, which takes it as bytes. It reads only for a known caller, and
 * only once there is memory for the body and for what will be parsed from it.
 */
@Provider
class Bodies implements ReaderInterceptor {
  /** A body in chunks is read into a growing buffer. */
  private static final int PER_BYTE = 3;

  private static final int CHUNK_BYTES = 16 << 10;

  private final SecurityIdentity identity;
  private final RequestMemory memory;

  Bodies(SecurityIdentity identity, RequestMemory memory) {
    this.identity = identity;
    this.memory = memory;
  }

  @Override
  public byte[] aroundReadFrom(ReaderInterceptorContext request) {
    Caller.of(identity);
    byte[] body;
    try {
      body =
          read(request.getInputStream(), request.getHeaders().getFirst(HttpHeaders.CONTENT_LENGTH));
    } catch (IOException hungUp) {
      throw Refusal.invalid("body", "did not arrive whole.");
    }
    JsonSurvey.check(body, memory::reserve);
    return body;
  }

  private byte[] read(InputStream in, @Nullable String length) throws IOException {
    try {
      return length == null ? readChunks(in) : readWhole(in, Integer.parseInt(length));
    } catch (Refusal refusal) {
      // Most clients hear no answer until they have sent everything.
      in.transferTo(OutputStream.nullOutputStream());
      throw refusal;
    }
  }

  private byte[] readWhole(InputStream in, int length) throws IOException {
    memory.reserve((long) PER_BYTE * length);
    byte[] body = new byte[length];
    new DataInputStream(in).readFully(body);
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
