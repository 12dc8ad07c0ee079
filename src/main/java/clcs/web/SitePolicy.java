package clcs.web;

import clcs.wire.Refusal;
import clcs.wire.Refusal.Reason;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other sites that are open in the user's browser away from the server.
 *
 * @param names the host names, in lower case, that the server answers to besides addresses
 * @param anyName whether it answers to every name
 */
record SitePolicy(Set<String> names, boolean anyName) {
  private static final Pattern ADDRESS =
      Pattern.compile("(\\d{1,3}\\.){3}\\d{1,3}|\\[[\\da-f:.]+]");

  /**
   * Refuses a name that the server was not told of. Another site can point its own name at this
   * machine, and the browser then takes the two for one origin. It cannot do so with an address.
   */
  void checkHost(String authority) {
    String host = authority.toLowerCase(Locale.ROOT).replaceFirst(":\\d*$", "");
    if (!anyName
        && !host.equals("localhost")
        && !names.contains(host)
        && !ADDRESS.matcher(host).matches()) {
      throw new Refusal(
          Reason.HOST_NOT_ALLOWED,
          "This server does not answer to that host name. Add the name to CLCS_ALLOWED_HOSTS.");
    }
  }

  /**
   * Refuses a request that another site's page made. Sec-Fetch-Site is the browser's own verdict,
   * and holds behind a proxy that rewrites Host. Browsers send it only to loopback and over TLS, so
   * Origin decides without it. Programs send neither.
   */
  static void checkSite(String authority, @Nullable String origin, @Nullable String fetchSite) {
    boolean own =
        fetchSite != null
            ? fetchSite.equals("same-origin") || fetchSite.equals("none")
            : origin == null
                || origin.equalsIgnoreCase("http://" + authority)
                || origin.equalsIgnoreCase("https://" + authority);
    if (!own) {
      throw new Refusal(
          Reason.CROSS_SITE_REQUEST, "Pages of other sites may not call this server.");
    }
  }
}
