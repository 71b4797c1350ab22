package dev.pollard.html.internal.parser;

import dev.pollard.vendor.htmlparser.impl.HtmlAttributes;
import org.jspecify.annotations.Nullable;

/**
 * Lets the elements of one document share an array of attribute values, where {@link StringPool}
 * has given them the same strings.
 */
final class ValueLists {
  private static final String[] NO_VALUES = {};
  private static final String[][] NO_TABLE = {};
  private static final int PLACES = 2048;

  /** A small fragment repeats too little to pay for the table. */
  private static final int UNSHARED = 24;

  private String[] @Nullable [] known = NO_TABLE;
  private int made;

  String[] of(HtmlAttributes attributes) {
    if (attributes.getLength() == 0) {
      return NO_VALUES;
    }
    if (known == NO_TABLE) {
      known = ++made < UNSHARED ? NO_TABLE : new String[PLACES][];
      return copyOf(attributes);
    }
    int place = placeOf(attributes);
    String[] values = known[place];
    if (values == null || !fits(values, attributes)) {
      values = copyOf(attributes);
      known[place] = values;
    }
    return values;
  }

  private static int placeOf(HtmlAttributes attributes) {
    int hash = 0;
    for (int i = 0; i < attributes.getLength(); i++) {
      String value = attributes.getValueNoBoundsCheck(i);
      int length = value.length();
      hash = hash * 31 + length;
      if (length > 0) {
        hash = (hash * 31 + value.charAt(length / 2)) * 31 + value.charAt(length - 1);
      }
    }
    return NameTable.index(hash) % PLACES;
  }

  private static boolean fits(String[] values, HtmlAttributes attributes) {
    boolean same = values.length == attributes.getLength();
    for (int i = 0; same && i < values.length; i++) {
      same = values[i] == attributes.getValueNoBoundsCheck(i);
    }
    return same;
  }

  private static String[] copyOf(HtmlAttributes attributes) {
    String[] values = new String[attributes.getLength()];
    for (int i = 0; i < values.length; i++) {
      values[i] = attributes.getValueNoBoundsCheck(i);
    }
    return values;
  }
}
