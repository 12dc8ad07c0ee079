package clcs.heap;

import clcs.v1.AnchorReport;
import clcs.v1.Result;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.WireFormat;
import java.io.IOException;

/** The heap that protobuf messages take. Many small values take far more than their bytes. */
public final class Footprint {
  /** The copies of a byte at once: as it came, in a string of two-byte chars, and on its way on. */
  public static final int PER_BYTE = 5;

  /** A string or a message, with its place in a few lists. */
  private static final long PER_VALUE = 72;

  /** A packed number of one byte, in an int array that grows and is copied. */
  private static final int PER_PACKED_BYTE = 12;

  /** An unknown field has a map entry and lists of its own. */
  private static final int PER_UNKNOWN = 256;

  /** A run or a mismatch, as a message and in JSON. */
  private static final int PER_RUN = 200;

  private Footprint() {}

  /**
   * What the values of a serialised message will take besides {@link #PER_BYTE}, found without
   * making any of them.
   *
   * @throws IOException if it is malformed
   */
  public static long ofValues(Descriptor type, byte[] message) throws IOException {
    return ofValues(type, CodedInputStream.newInstance(message));
  }

  private static long ofValues(Descriptor type, CodedInputStream in) throws IOException {
    long bytes = 0;
    for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
      FieldDescriptor field = type.findFieldByNumber(WireFormat.getTagFieldNumber(tag));
      boolean delimited = WireFormat.getTagWireType(tag) == WireFormat.WIRETYPE_LENGTH_DELIMITED;
      if (field != null && delimited && field.getType() == FieldDescriptor.Type.MESSAGE) {
        int outer = in.pushLimit(in.readRawVarint32());
        bytes += PER_VALUE + ofValues(field.getMessageType(), in);
        in.popLimit(outer);
        continue;
      }
      long start = in.getTotalBytesRead();
      in.skipField(tag);
      long length = in.getTotalBytesRead() - start;
      if (WireFormat.getTagWireType(tag) == WireFormat.WIRETYPE_START_GROUP) {
        // The contract has no groups, so all that one holds is unknown.
        bytes += PER_UNKNOWN * length;
      } else if (field == null) {
        bytes += PER_UNKNOWN;
      } else {
        bytes += delimited && field.isPackable() ? PER_PACKED_BYTE * length : PER_VALUE;
      }
    }
    return bytes;
  }

  /** What a page of a result takes until it has been sent, in any form. */
  public static long of(Result page) {
    return (long) PER_BYTE * page.getSerializedSize()
        + PER_VALUE * page.getLcs().getTokens().getValuesCount()
        + (long) PER_RUN * (page.getWitnessCount() + page.getAlignment().getPairsCount())
        + PER_RUN * page.getAnchorsList().stream().mapToLong(Footprint::messagesIn).sum();
  }

  private static long messagesIn(AnchorReport anchor) {
    return 3L + anchor.getX().getMismatchesCount() + anchor.getY().getMismatchesCount();
  }
}
