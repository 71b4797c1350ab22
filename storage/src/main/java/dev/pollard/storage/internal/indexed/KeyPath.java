package dev.pollard.storage.internal.indexed;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Where a key is found in a value: one dotted path, or a list of them that gives an array.
 *
 * @see <a href="https://w3c.github.io/IndexedDB/#key-path-construct">Key path</a>
 */
public record KeyPath(List<String> paths, boolean isList) {
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "[$_\\p{L}\\p{Nl}][$_\\p{L}\\p{Nl}\\p{Mn}\\p{Mc}\\p{Nd}\\p{Pc}\\x{200C}\\x{200D}]*");

  public static KeyPath of(String path) {
    return new KeyPath(List.of(path), false);
  }

  /** Reads what {@link #toString} gives. */
  public static KeyPath parse(String text) {
    return text.startsWith("[")
        ? new KeyPath(List.of(text.substring(1, text.length() - 1).split(",", -1)), true)
        : of(text);
  }

  /** The names along one path. The empty path has none, and stands for the value itself. */
  public static List<String> steps(String path) {
    return path.isEmpty() ? List.of() : List.of(path.split("\\.", -1));
  }

  public boolean isValid() {
    return !paths.isEmpty()
        && paths.stream()
            .flatMap(path -> steps(path).stream())
            .allMatch(IDENTIFIER.asMatchPredicate());
  }

  /** The form in the file: {@code a.b}, or {@code [a,b]} for a list. */
  @Override
  public String toString() {
    return isList ? "[" + String.join(",", paths) + "]" : paths.get(0);
  }
}
