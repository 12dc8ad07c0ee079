package clcs.solver.control;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.zip.CRC32C;

/**
 * The bytes of a checkpoint: version, problem digest, serialized frames, CRC-32C of all those.
 *
 * <p>Frames are the engines' own working state, so they are stored by Java serialization, and read
 * back through a filter that admits the solver's classes and plain containers alone.
 */
final class CheckpointFormat {
  /** Raise this whenever a frame's fields or meaning change: older checkpoints then restart. */
  static final int VERSION = 3;

  private static final ObjectInputFilter SOLVER_STATE_ONLY =
      ObjectInputFilter.Config.createFilter(
          "maxdepth=32;clcs.solver.**;java.lang.Object;java.lang.Integer;java.lang.Number;"
              + "java.lang.Long;java.lang.Enum;java.util.ArrayList;java.util.BitSet;java.util.HashMap;java.util.LinkedHashMap;"
              + "java.util.Map$Entry;java.util.CollSer;java.util.ImmutableCollections$*;!*");

  /** The stack of frames, outermost first, and how far the solve had come. */
  record Saved(List<Serializable> frames, long elapsedNanos, long rowsDone)
      implements Serializable {}

  private CheckpointFormat() {}

  /** The bytes, or empty if they would be more than {@code room}. */
  static Optional<byte[]> encode(Saved saved, byte[] digest, long room, LongConsumer onWork) {
    // Measuring first avoids the copies that a growing buffer would make of a large state.
    Counter counter = new Counter(OutputStream.nullOutputStream(), onWork);
    write(saved, digest, counter);
    if (counter.bytes > Math.min(room, Integer.MAX_VALUE / 2)) {
      return Optional.empty();
    }
    Buffer buffer = new Buffer((int) counter.bytes + Integer.BYTES);
    write(saved, digest, new Counter(buffer, onWork));
    byte[] bytes = buffer.array();
    ByteBuffer.wrap(bytes).putInt(bytes.length - Integer.BYTES, checksum(bytes));
    return Optional.of(bytes);
  }

  /** The state, or empty if the bytes are damaged, of another version or from another problem. */
  static Optional<Saved> decode(byte[] bytes, byte[] digest) {
    byte[] header = header(digest);
    if (bytes.length < header.length + Integer.BYTES
        || !Arrays.equals(bytes, 0, header.length, header, 0, header.length)
        || ByteBuffer.wrap(bytes).getInt(bytes.length - Integer.BYTES) != checksum(bytes)) {
      return Optional.empty();
    }
    try (var in =
        new ObjectInputStream(
            new ByteArrayInputStream(bytes, header.length, bytes.length - header.length))) {
      in.setObjectInputFilter(SOLVER_STATE_ONLY);
      return in.readObject() instanceof Saved saved ? Optional.of(saved) : Optional.empty();
    } catch (IOException | ClassNotFoundException unreadable) {
      return Optional.empty();
    }
  }

  private static void write(Saved saved, byte[] digest, OutputStream sink) {
    try {
      sink.write(header(digest));
      ObjectOutputStream out = new ObjectOutputStream(sink);
      out.writeObject(saved);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] header(byte[] digest) {
    return ByteBuffer.allocate(Integer.BYTES + digest.length).putInt(VERSION).put(digest).array();
  }

  private static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, bytes.length - Integer.BYTES);
    return (int) crc.getValue();
  }

  private static final class Counter extends OutputStream {
    private final OutputStream sink;
    private final LongConsumer onBytes;
    long bytes;

    Counter(OutputStream sink, LongConsumer onBytes) {
      this.sink = sink;
      this.onBytes = onBytes;
    }

    @Override
    public void write(int oneByte) throws IOException {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
      sink.write(source, offset, length);
      bytes += length;
      onBytes.accept(length);
    }
  }

  private static final class Buffer extends ByteArrayOutputStream {
    Buffer(int size) {
      super(size);
    }

    byte[] array() {
      return buf;
    }
  }
}
