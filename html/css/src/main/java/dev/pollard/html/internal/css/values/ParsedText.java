package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.Tokenizer;
import java.util.List;
import java.util.function.Supplier;

/**
 * Remembers what short texts parse to, for all documents and threads. Pages repeat a few values
 * very often, and the pages of a site share their sheets. Nobody may change the results.
 */
public final class ParsedText {
  private static final int MAX_CHARACTERS = 1 << 20;
  private static final int MAX_TEXT_LENGTH = 4000;

  /** What an entry counts for, beside the characters of its key. */
  private static final int ENTRY_WEIGHT = 64;

  private record Key(String property, String text, boolean quirks) {
    int weight() {
      return ENTRY_WEIGHT + property.length() + text.length();
    }
  }

  private static final LruCache<Key, List<Declaration>> DECLARATIONS =
      new LruCache<>(MAX_CHARACTERS, Key::weight);
  private static final LruCache<Key, DeclarationBlock> BLOCKS =
      new LruCache<>(MAX_CHARACTERS, Key::weight);

  private ParsedText() {}

  /** What setting the property to the text declares, as {@link Declaration#parse} gives it. */
  public static List<Declaration> declarations(String property, String value, boolean quirks) {
    return get(
        DECLARATIONS,
        new Key(property, value, quirks),
        () -> List.copyOf(Declaration.parse(property, Tokenizer.tokenize(value), false, quirks)));
  }

  /** As {@link #declarations(String, String, boolean)}, for text that has been tokenized. */
  static List<Declaration> declarations(String property, List<Token> value, boolean quirks) {
    String text = value.isEmpty() ? "" : value.get(0).textThrough(value.get(value.size() - 1));
    return get(
        DECLARATIONS,
        new Key(property, text, quirks),
        () -> List.copyOf(Declaration.parse(property, value, false, quirks)));
  }

  /** The declarations of a rule. */
  public static DeclarationBlock block(String text, boolean quirks) {
    return get(BLOCKS, new Key("", text, quirks), () -> DeclarationBlock.parse(text, quirks));
  }

  private static <V> V get(LruCache<Key, V> cache, Key key, Supplier<V> parse) {
    V known;
    synchronized (ParsedText.class) {
      known = cache.find(key);
    }
    if (known == null) {
      known = parse.get();
      if (key.weight() <= MAX_TEXT_LENGTH) {
        synchronized (ParsedText.class) {
          cache.put(key, known);
        }
      }
    }
    return known;
  }
}
