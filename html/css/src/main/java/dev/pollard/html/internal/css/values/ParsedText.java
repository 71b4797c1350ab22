package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Tokenizer;
import java.util.List;

/**
 * Remembers what short texts parse to, for all documents and threads. Pages repeat a few values
 * very often, and the results are immutable.
 */
public final class ParsedText {
  private static final int MAX_CHARACTERS = 1 << 20;
  private static final int MAX_VALUE_LENGTH = 1000;

  /** What an entry counts for, beside the characters of its key. */
  private static final int ENTRY_WEIGHT = 64;

  private record Key(String property, String value, boolean quirks) {}

  private static final LruCache<Key, List<Declaration>> DECLARATIONS =
      new LruCache<>(
          MAX_CHARACTERS, key -> ENTRY_WEIGHT + key.property.length() + key.value.length());

  private ParsedText() {}

  /** What setting the property to the text declares, as {@link Declaration#parse} gives it. */
  public static List<Declaration> declarations(String property, String value, boolean quirks) {
    Key key = new Key(property, value, quirks);
    List<Declaration> known;
    synchronized (DECLARATIONS) {
      known = DECLARATIONS.find(key);
    }
    if (known == null) {
      known = List.copyOf(Declaration.parse(property, Tokenizer.tokenize(value), false, quirks));
      if (value.length() <= MAX_VALUE_LENGTH) {
        synchronized (DECLARATIONS) {
          DECLARATIONS.put(key, known);
        }
      }
    }
    return known;
  }
}
