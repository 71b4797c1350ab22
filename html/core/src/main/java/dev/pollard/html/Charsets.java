package dev.pollard.html;

import dev.pollard.html.internal.encoding.Encoding;
import org.jspecify.annotations.Nullable;

/** Refuses the charsets that the web does not have. */
final class Charsets {
  private Charsets() {}

  static Encoding require(@Nullable Encoding found, String name) {
    if (found == null || found == Encoding.REPLACEMENT) {
      throw new IllegalArgumentException(
          "charset: browsers have no encoding called \"" + name + "\"");
    }
    return found;
  }
}
