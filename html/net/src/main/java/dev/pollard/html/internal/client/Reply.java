package dev.pollard.html.internal.client;

import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.webidl.internal.Ascii;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A response whose body is still to be read. Header values are byte strings.
 *
 * @param body as it was sent, so perhaps compressed. Reading fails if it is cut short.
 * @param upgraded the connection, after a status of 101
 */
public record Reply(
    int status,
    String reason,
    List<Map.Entry<String, String>> headers,
    InputStream body,
    @Nullable Link upgraded) {

  /** The values of the header, one for each line. */
  List<String> values(String name) {
    return headers.stream()
        .filter(header -> Ascii.equalsIgnoreCase(header.getKey(), name))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The items of a header that holds a list, in lower case. */
  List<String> items(String name) {
    return values(name).stream()
        .flatMap(value -> HttpSyntax.split(value).stream())
        .map(Ascii::toLower)
        .toList();
  }

  Reply withBody(InputStream newBody, @Nullable Link newUpgraded) {
    return new Reply(status, reason, headers, newBody, newUpgraded);
  }
}
