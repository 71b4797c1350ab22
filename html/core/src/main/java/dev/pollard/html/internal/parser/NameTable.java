package dev.pollard.html.internal.parser;

import dev.pollard.vendor.htmlparser.impl.AttributeName;
import dev.pollard.vendor.htmlparser.impl.ElementName;
import dev.pollard.vendor.htmlparser.impl.Tokens;
import dev.pollard.webidl.internal.Ascii;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the token for a name as it is spelt in the markup, without making a string. Threads share
 * the tables with no lock: an entry is immutable, and a lost one is only looked up again.
 *
 * <p>A name's key is its last nine characters packed into a number, so most names are recognized by
 * their key and length alone.
 */
final class NameTable {
  private record Entry<T>(long key, int length, String spelling, T token) {
    boolean isSpelt(long otherKey, String text, int start, int end) {
      return key == otherKey
          && length == end - start
          && (length <= PACKED || text.startsWith(spelling, start));
    }
  }

  private static final int BITS = 12;
  private static final int PACKED = 9;
  private static final long NOT_ASCII = -1;
  private static final int LONGEST_KEPT = 80;
  private static final @Nullable Entry<ElementName>[] TAGS = newTable();
  private static final @Nullable Entry<AttributeName>[] ATTRIBUTES = newTable();

  private NameTable() {}

  @SuppressWarnings("unchecked")
  private static <T> @Nullable Entry<T>[] newTable() {
    return (Entry<T>[]) new Entry<?>[1 << BITS];
  }

  /** The key of a name with one more character. That of an empty name is 0. */
  static long extend(long key, int c) {
    return c < 0x80 && key != NOT_ASCII ? ((key << 7) | c) & Long.MAX_VALUE : NOT_ASCII;
  }

  static ElementName tag(Input input, int start, int end, long key) {
    Entry<ElementName> entry = TAGS[index(key + end - start)];
    return entry != null && entry.isSpelt(key, input.text, start, end)
        ? entry.token
        : add(TAGS, key, input.slice(start, end), Tokens::elementName);
  }

  static AttributeName attribute(Input input, int start, int end, long key) {
    Entry<AttributeName> entry = ATTRIBUTES[index(key + end - start)];
    return entry != null && entry.isSpelt(key, input.text, start, end)
        ? entry.token
        : add(ATTRIBUTES, key, input.slice(start, end), Tokens::attributeName);
  }

  private static <T> T add(
      @Nullable Entry<T>[] table, long key, String spelling, Function<String, T> tokenOf) {
    T token = tokenOf.apply(Ascii.toLower(spelling).replace('\0', '\uFFFD'));
    if (key != NOT_ASCII && spelling.length() <= LONGEST_KEPT) {
      table[index(key + spelling.length())] = new Entry<>(key, spelling.length(), spelling, token);
    }
    return token;
  }

  /** A hash code's place in a table of 4,096 entries. */
  static int index(long hash) {
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - BITS));
  }
}
