package dev.pollard.html.net;

import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.webidl.internal.Ascii;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * HTTP headers in order. Names are compared without regard to case and may repeat. Each character
 * of a value stands for one byte. Immutable, and never holds text that could break out of a header.
 */
public final class HeaderList implements Iterable<Map.Entry<String, String>> {
  /** No headers. */
  public static final HeaderList EMPTY = new HeaderList(List.of());

  private final List<Map.Entry<String, String>> headers;

  private HeaderList(List<Map.Entry<String, String>> headers) {
    this.headers = headers;
  }

  /**
   * The headers with these names and values.
   *
   * @throws IllegalArgumentException as {@link #plus} does
   */
  public static HeaderList of(List<Map.Entry<String, String>> headers) {
    return new HeaderList(headers.stream().map(h -> checked(h.getKey(), h.getValue())).toList());
  }

  /** The values of the name joined by commas, or null if it has none. */
  public @Nullable String get(String name) {
    List<String> values = getAll(name);
    return values.isEmpty() ? null : String.join(", ", values);
  }

  /** The values of the name, one for each header. */
  public List<String> getAll(String name) {
    return stream()
        .filter(header -> Ascii.equalsIgnoreCase(header.getKey(), name))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Whether a header has the name. */
  public boolean has(String name) {
    return !getAll(name).isEmpty();
  }

  /**
   * These headers and one more. White space around the value is dropped.
   *
   * @throws IllegalArgumentException if the name is no token, or the value holds a line break, a
   *     NUL or a character above U+00FF
   */
  public HeaderList plus(String name, String value) {
    return new HeaderList(Stream.concat(stream(), Stream.of(checked(name, value))).toList());
  }

  /** As {@link #plus}, in place of any headers of that name. */
  public HeaderList with(String name, String value) {
    return filter(other -> !Ascii.equalsIgnoreCase(other, name)).plus(name, value);
  }

  /** The headers whose names, in lower case, pass the test. */
  public HeaderList filter(Predicate<String> name) {
    return new HeaderList(stream().filter(h -> name.test(Ascii.toLower(h.getKey()))).toList());
  }

  @Override
  public Iterator<Map.Entry<String, String>> iterator() {
    return headers.iterator();
  }

  /** The names and values in order. */
  public Stream<Map.Entry<String, String>> stream() {
    return headers.stream();
  }

  /** Whether the other has the same names and values, in the same order and case. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HeaderList that && headers.equals(that.headers);
  }

  @Override
  public int hashCode() {
    return headers.hashCode();
  }

  /** One header on each line. */
  @Override
  public String toString() {
    return stream().map(h -> h.getKey() + ": " + h.getValue()).collect(Collectors.joining("\n"));
  }

  private static Map.Entry<String, String> checked(String name, String value) {
    if (!HttpSyntax.isToken(name)) {
      throw new IllegalArgumentException("\"" + name + "\" is not a valid header name");
    }
    String stripped = HttpSyntax.strip(value);
    if (!HttpSyntax.isHeaderValue(stripped)) {
      throw new IllegalArgumentException(
          "the header " + name + " cannot hold a line break, a NUL or a character above U+00FF");
    }
    return Map.entry(name, stripped);
  }
}
