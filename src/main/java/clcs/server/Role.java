package clcs.server;

import java.util.Locale;

/** What a process does. */
enum Role {
  ALL,
  API,
  WORKER,
  /** Reaches the database for one command, and leaves the queue alone. */
  TOOL;

  static Role named(String name) {
    if (!name.matches("(?i)all|api|worker")) {
      throw StartupException.usage("--role must be all, api or worker.");
    }
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  boolean answers() {
    return this == ALL || this == API;
  }

  boolean solves() {
    return this == ALL || this == WORKER;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
