package dev.pollard.html.internal.parser;

import dev.pollard.vendor.htmlparser.impl.HtmlAttributes;
import org.jspecify.annotations.Nullable;

/**
 * Makes the arrays of attribute values for one document. Elements share an array where {@link
 * StringPool} has given them the same one or two strings. Longer lists repeat too seldom to pay for
 * a search.
 */
final class ValueLists {
  private static final String[] NO_VALUES = {};
  private static final String[][] NO_TABLE = {};
  private static final int PLACES = 4096;
  private static final int LONGEST_HASHED = 48;

  /** A small fragment repeats too little to pay for the table. */
  private static final int UNSHARED = 24;

  private String[] @Nullable [] known = NO_TABLE;
  private int made;

  String[] of(HtmlAttributes attributes) {
    int count = attributes.getLength();
    if (count == 0) {
      return NO_VALUES;
    } else if (count > 2 || ++made <= UNSHARED) {
      return copyOf(attributes);
    } else if (known == NO_TABLE) {
      known = new String[PLACES][];
    }
    String first = attributes.getValueNoBoundsCheck(0);
    String last = attributes.getValueNoBoundsCheck(count - 1);
    int place = NameTable.index(31L * hashOf(first) + hashOf(last));
    String[] values = known[place];
    if (values == null
        || values.length != count
        || values[0] != first
        || values[count - 1] != last) {
      values = copyOf(attributes);
      known[place] = values;
    }
    return values;
  }

  /** A string keeps its hash, so one that comes again costs nothing. Long ones seldom do come. */
  private static int hashOf(String value) {
    return value.length() > LONGEST_HASHED ? value.length() : value.hashCode();
  }

  private static String[] copyOf(HtmlAttributes attributes) {
    String[] values = new String[attributes.getLength()];
    for (int i = 0; i < values.length; i++) {
      values[i] = attributes.getValueNoBoundsCheck(i);
    }
    return values;
  }
}
