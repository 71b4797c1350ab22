package dev.pollard.html.internal.encoding;

/** Converts to a <a href="https://infra.spec.whatwg.org/#scalar-value-string">USVString</a>. */
public final class ScalarValues {
  private ScalarValues() {}

  /** The text with U+FFFD for each lone surrogate: the same object if it has none. */
  public static String of(String text) {
    char[] repaired = null;
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isSurrogate(text.charAt(i))) {
        continue;
      }
      if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
        i++;
      } else {
        repaired = repaired == null ? text.toCharArray() : repaired;
        repaired[i] = Decoder.REPLACEMENT;
      }
    }
    return repaired == null ? text : new String(repaired);
  }
}
