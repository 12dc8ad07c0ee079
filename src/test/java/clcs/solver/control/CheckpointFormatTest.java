package clcs.solver.control;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CheckpointFormatTest {
  private static final byte[] DIGEST = {1, 2, 3};

  private static byte[] encode(Serializable frame) {
    var saved = new CheckpointFormat.Saved(new ArrayList<>(List.of(frame)), 0, 0);
    return CheckpointFormat.encode(saved, DIGEST, Long.MAX_VALUE, bytes -> {}).orElseThrow();
  }

  @Test
  void readsBackOnlyTheSolversOwnClasses() {
    assertThat(CheckpointFormat.decode(encode(new int[] {7}), DIGEST)).isPresent();
    assertThat(CheckpointFormat.decode(encode(URI.create("file:a")), DIGEST)).isEmpty();
  }

  @Test
  void writesNothingWithoutRoom() {
    var saved = new CheckpointFormat.Saved(new ArrayList<>(List.of(new int[1000])), 0, 0);

    assertThat(CheckpointFormat.encode(saved, DIGEST, 4000, bytes -> {})).isEmpty();
  }

  /** Serialization would fill a new field with zero, and an old checkpoint could then mislead. */
  @Test
  void theSavedFieldsChangeOnlyWithTheVersion() {
    List<String> fields =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("clcs.solver")
                .stream()
                .filter(type -> type.isAssignableTo(Serializable.class))
                .filter(type -> !type.isAssignableTo(Throwable.class))
                .flatMap(type -> type.getFields().stream())
                .filter(field -> !field.getModifiers().contains(JavaModifier.STATIC))
                .map(field -> field.getFullName() + " " + field.getRawType().getName())
                .sorted()
                .toList();

    assertThat(Map.of(CheckpointFormat.VERSION, fields.hashCode()))
        .as("Raise CheckpointFormat.VERSION, then put the new pair here")
        .isEqualTo(Map.of(3, 953276006));
  }
}
