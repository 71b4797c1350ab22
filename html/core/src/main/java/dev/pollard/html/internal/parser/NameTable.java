package dev.pollard.html.internal.parser;

import dev.pollard.vendor.htmlparser.impl.AttributeName;
import dev.pollard.vendor.htmlparser.impl.ElementName;
import dev.pollard.vendor.htmlparser.impl.Tokens;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * Finds the token for a name as it is spelt in the markup, without making a string. Threads share
 * the tables with no lock: an entry is immutable, and a lost one is only looked up again.
 */
final class NameTable {
  private record Tag(String spelling, ElementName token) {}

  private record Attribute(String spelling, AttributeName token) {}

  private static final int BITS = 12;
  private static final int LONGEST_KEPT = 80;
  private static final @Nullable Tag[] TAGS = new Tag[1 << BITS];
  private static final @Nullable Attribute[] ATTRIBUTES = new Attribute[1 << BITS];

  private NameTable() {}

  static ElementName tag(String text, int start, int end, int hash) {
    Tag tag = TAGS[index(hash)];
    if (tag == null || !isSpelt(tag.spelling, text, start, end)) {
      String spelling = text.substring(start, end);
      tag = new Tag(spelling, Tokens.elementName(normalize(spelling)));
      TAGS[index(hash)] = spelling.length() > LONGEST_KEPT ? null : tag;
    }
    return tag.token;
  }

  static AttributeName attribute(String text, int start, int end, int hash) {
    Attribute attribute = ATTRIBUTES[index(hash)];
    if (attribute == null || !isSpelt(attribute.spelling, text, start, end)) {
      String spelling = text.substring(start, end);
      attribute = new Attribute(spelling, Tokens.attributeName(normalize(spelling)));
      ATTRIBUTES[index(hash)] = spelling.length() > LONGEST_KEPT ? null : attribute;
    }
    return attribute.token;
  }

  /** A hash code's place in a table of 4,096 entries. */
  static int index(int hash) {
    return (hash * 0x9E3779B1) >>> (Integer.SIZE - BITS);
  }

  private static boolean isSpelt(String spelling, String text, int start, int end) {
    return spelling.length() == end - start && text.startsWith(spelling, start);
  }

  private static String normalize(String spelling) {
    return Ascii.toLower(spelling).replace('\0', '\uFFFD');
  }
}
