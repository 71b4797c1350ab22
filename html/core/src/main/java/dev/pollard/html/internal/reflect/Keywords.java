package dev.pollard.html.internal.reflect;

import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keywords of an <a href="https://html.spec.whatwg.org/#enumerated-attribute">enumerated
 * attribute</a>, and the ones that stand in when it is missing, invalid or empty.
 */
public record Keywords(
    List<String> values,
    @Nullable String missing,
    @Nullable String invalid,
    @Nullable String empty) {
  /** The keyword for an attribute's value, or null if that leaves the attribute in no state. */
  public @Nullable String match(@Nullable String value) {
    if (value == null) {
      return missing;
    } else if (value.isEmpty() && empty != null) {
      return empty;
    }
    for (String keyword : values) {
      if (Ascii.equalsIgnoreCase(keyword, value)) {
        return keyword;
      }
    }
    return invalid;
  }
}
