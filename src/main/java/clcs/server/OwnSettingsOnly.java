package clcs.server;

import io.smallrye.config.PropertiesConfigSourceLoader;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.config.SmallRyeConfigBuilderCustomizer;
import io.smallrye.config.SysPropConfigSource;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Keeps Quarkus from reading what is meant for other programs: environment variables, and {@code
 * .env} and {@code config/} in the current folder. One line there could wipe the database or open
 * the API. Only the packaged settings and those of the {@link Plan} count.
 */
public final class OwnSettingsOnly implements SmallRyeConfigBuilderCustomizer {
  private static final int PACKAGED_ORDINAL = 250;

  /** Every JVM takes options from these. */
  private static final List<String> SHARED_OPTIONS =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private static final Pattern FRAMEWORK_PROPERTY =
      Pattern.compile("-D((?:%[^.]*\\.)?(?:quarkus|smallrye|mp|hibernate|jakarta)\\.[^=\\s]*)");

  @Override
  public void configBuilder(SmallRyeConfigBuilder builder) {
    SHARED_OPTIONS.stream()
        .flatMap(name -> Environment.variable(name).stream())
        .flatMap(options -> FRAMEWORK_PROPERTY.matcher(options).results())
        .forEach(property -> System.clearProperty(property.group(1)));
    builder
        .setAddDefaultSources(false)
        .setAddSystemSources(false)
        .setAddPropertiesSources(false)
        .withSources(new SysPropConfigSource())
        .withSources(
            PropertiesConfigSourceLoader.inClassPath(
                "application.properties", PACKAGED_ORDINAL, builder.getClassLoader()));
  }

  /** After Quarkus's own, which ask for the default sources. */
  @Override
  public int priority() {
    return Integer.MAX_VALUE;
  }
}
