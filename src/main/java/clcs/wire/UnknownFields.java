package clcs.wire;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.Set;

/**
 * Protobuf keeps the fields that it does not know out of sight. To ignore one changes a request.
 */
public final class UnknownFields {
  private UnknownFields() {}

  /**
   * Refuses a message that has an unknown field, at any depth.
   *
   * @param prefix the message's path with a final dot, or empty for a whole request
   */
  public static void refuse(String prefix, Message message) {
    Set<Integer> unknown = message.getUnknownFields().asMap().keySet();
    if (!unknown.isEmpty()) {
      throw Refusal.unknown(prefix + "(field " + unknown.iterator().next() + ")");
    }
    for (FieldDescriptor field : message.getDescriptorForType().getFields()) {
      if (field.getJavaType() != FieldDescriptor.JavaType.MESSAGE || field.isMapField()) {
        continue;
      }
      if (field.isRepeated()) {
        for (int index = 0; index < message.getRepeatedFieldCount(field); index++) {
          String path = prefix + field.getName() + "[" + index + "].";
          refuse(path, (Message) message.getRepeatedField(field, index));
        }
      } else if (message.hasField(field)) {
        refuse(prefix + field.getName() + ".", (Message) message.getField(field));
      }
    }
  }
}
