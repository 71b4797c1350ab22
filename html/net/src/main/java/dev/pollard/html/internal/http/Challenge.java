package dev.pollard.html.internal.http;

import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A server's or a proxy's demand for Basic or Digest authentication.
 *
 * @param parameters with names in lower case
 */
public record Challenge(boolean isDigest, Map<String, String> parameters) {
  /** What is assumed of a server that has named no scheme. */
  public static final Challenge BASIC = new Challenge(false, Map.of());

  private static final Pattern SCHEME = Pattern.compile("([^\\s=]++)(?:\\s++(?!=)|$)");
  private static final Map<String, String> HASHES =
      Map.of("md5", "MD5", "sha-256", "SHA-256", "sha-512-256", "SHA-512/256");

  /** The best challenge that can be answered among the headers' values, or null if none can. */
  public static @Nullable Challenge strongest(List<String> headers) {
    List<Challenge> challenges = new ArrayList<>();
    Map<String, String> parameters = new HashMap<>();
    for (String header : headers) {
      for (String item : HttpSyntax.split(header)) {
        Matcher scheme = SCHEME.matcher(item);
        boolean startsChallenge = scheme.lookingAt();
        if (startsChallenge) {
          parameters = new HashMap<>();
          String name = Ascii.toLower(scheme.group(1));
          if (name.equals("basic") || name.equals("digest")) {
            challenges.add(new Challenge(name.equals("digest"), parameters));
          }
        }
        readParameter(startsChallenge ? item.substring(scheme.end()) : item, parameters);
      }
    }
    return challenges.stream()
        .filter(
            challenge ->
                !challenge.isDigest
                    || (challenge.hash() != null && challenge.parameters.containsKey("nonce")))
        .min(Comparator.comparing(challenge -> !challenge.isDigest))
        .orElse(null);
  }

  private static void readParameter(String text, Map<String, String> parameters) {
    int equals = text.indexOf('=');
    if (equals > 0) {
      String value = HttpSyntax.strip(text.substring(equals + 1));
      if (value.startsWith("\"")) {
        StringBuilder unquoted = new StringBuilder();
        HttpSyntax.readQuoted(value, 0, unquoted);
        value = unquoted.toString();
      }
      parameters.put(Ascii.toLower(HttpSyntax.strip(text.substring(0, equals))), value);
    }
  }

  public String realm() {
    return get("realm");
  }

  /** Whether the server objects only to the age of the last answer, and not to the password. */
  public boolean isStale() {
    return Ascii.equalsIgnoreCase(get("stale"), "true");
  }

  /** A parameter, or the empty string. */
  String get(String name) {
    return parameters.getOrDefault(name, "");
  }

  /** The JDK's name of Digest's hash function, or null if it is an unknown one. */
  @Nullable String hash() {
    return HASHES.get(
        Ascii.toLower(parameters.getOrDefault("algorithm", "md5")).replace("-sess", ""));
  }
}
