package dev.pollard.wpt.server;

import dev.pollard.html.url.URL;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fills in the <code>{{…}}</code> templates of one response. */
final class Substitution {
  private static final Pattern TEMPLATE = Pattern.compile("\\{\\{([^}]*)}}");
  private static final Pattern EXPRESSION =
      Pattern.compile("(?:(\\$\\w+):)?(\\$?\\w+)(?:\\(\\))?(?:\\[([^]]*)])?(?:\\[([^]]*)])?");

  private final URL url;
  private final Map<String, String> variables = new HashMap<>();

  Substitution(URL url) {
    this.url = url;
  }

  /** Works on bytes, since the files come in every encoding that extends ASCII. */
  byte[] apply(byte[] file, boolean escapeForHtml) {
    String filled =
        TEMPLATE
            .matcher(new String(file, StandardCharsets.ISO_8859_1))
            .replaceAll(
                template -> {
                  String value = evaluate(template.group(1));
                  value = escapeForHtml ? ScriptWrapper.escape(value) : value;
                  byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
                  return Matcher.quoteReplacement(new String(bytes, StandardCharsets.ISO_8859_1));
                });
    return filled.getBytes(StandardCharsets.ISO_8859_1);
  }

  private String evaluate(String expression) {
    Matcher parts = EXPRESSION.matcher(expression.strip());
    if (!parts.matches()) {
      throw new UnsupportedOperationException("the template {{" + expression + "}}");
    }
    String first = Objects.requireNonNullElse(parts.group(3), "");
    String second = Objects.requireNonNullElse(parts.group(4), "");
    String value =
        switch (parts.group(2)) {
          case "host" -> Hosts.MAIN;
          case "domains" -> Hosts.name(ascii(first), Hosts.MAIN);
          case "hosts" ->
              Hosts.name(ascii(second), first.isEmpty() ? Hosts.MAIN : Hosts.OTHER_SITE);
          case "ports" -> Integer.toString(Hosts.port(first, Integer.parseInt(second)));
          case "GET" -> Objects.requireNonNullElse(url.getSearchParams().get(first), "");
          case "location" -> location(first);
          case "uuid" -> UUID.randomUUID().toString();
          default -> variables.get(parts.group(2));
        };
    if (value == null) {
      throw new UnsupportedOperationException("the template {{" + expression + "}}");
    }
    if (parts.group(1) != null) {
      variables.put(parts.group(1), value);
    }
    return value;
  }

  private @Nullable String location(String part) {
    return switch (part) {
      case "server" -> url.getOrigin();
      case "scheme" -> url.getProtocol().replace(":", "");
      case "host" -> url.getHost();
      case "hostname" -> url.getHostname();
      case "port" -> url.getPort();
      case "path", "pathname" -> url.getPathname();
      case "query" -> url.getSearch().isEmpty() ? "?" : url.getSearch();
      default -> null;
    };
  }

  private static String ascii(String subdomain) {
    byte[] bytes = subdomain.getBytes(StandardCharsets.ISO_8859_1);
    String name = new String(bytes, StandardCharsets.UTF_8);
    return name.isEmpty() ? name : new URL("http://" + name).getHostname();
  }
}
