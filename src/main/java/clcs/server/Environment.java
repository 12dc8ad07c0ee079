package clcs.server;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes every --some-flag also the variable CLCS_SOME_FLAG. The flag wins. */
final class Environment implements IDefaultValueProvider {
  /** A variable that is empty counts as not set, which is how Compose passes a missing one. */
  static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
  }

  @Override
  public @Nullable String defaultValue(ArgSpec argument) {
    if (argument instanceof OptionSpec option && isSetting(option)) {
      String name = option.longestName().substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
      return variable("CLCS_" + name).orElse(null);
    }
    return null;
  }

  /** A stray variable must not turn every new token into an admin's. */
  private static boolean isSetting(OptionSpec option) {
    return !option.usageHelp() && !option.versionHelp() && !option.longestName().equals("--admin");
  }
}
