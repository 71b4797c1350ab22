package dev.pollard.html.internal.parser;

import dev.pollard.html.internal.microsyntax.CharacterReferences;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a stretch of markup spells its text: which references and line ends stand for what. */
public final class Spelling {
  private static final Pattern LINE_END = Pattern.compile("\r\n?");
  private static final Pattern LINE_END_OR_REFERENCE = Pattern.compile("\r\n?|&#?[a-zA-Z0-9]*;?=?");

  /** Where a text is, which decides what its ampersands mean. */
  public enum Place {
    RAW_TEXT,
    TEXT,
    ATTRIBUTE
  }

  private final StringBuilder text = new StringBuilder();

  /** For each offset in the text, that in the markup; or -1 within what one reference gives. */
  private final int[] offsets;

  private final Map<Integer, String> spelt = new HashMap<>();

  public Spelling(String markup, int start, int end, Place place) {
    offsets = new int[end - start + 1];
    Arrays.fill(offsets, -1);
    Matcher special =
        (place == Place.RAW_TEXT ? LINE_END : LINE_END_OR_REFERENCE)
            .matcher(markup)
            .region(start, end);
    int at = start;
    while (special.find()) {
      addLiteral(markup, at, special.start());
      at = special.start() + addSpecial(special.group(), special.start(), place);
    }
    addLiteral(markup, at, end);
    offsets[text.length()] = end;
  }

  private void addLiteral(String markup, int start, int end) {
    for (int at = start; at < end; at++) {
      offsets[text.length()] = at;
      text.append(markup.charAt(at));
    }
  }

  /** Adds the line end or reference that the candidate starts with, and returns its length. */
  private int addSpecial(String candidate, int offset, Place place) {
    String value =
        candidate.startsWith("\r")
            ? "\n"
            : new CharacterReferences()
                .decode(candidate, 0, candidate.length(), place == Place.ATTRIBUTE);
    // What follows the reference, as "ation" does in "&notation", is ordinary text.
    int tail = 0;
    while (tail < value.length() - 1
        && value.charAt(value.length() - 1 - tail)
            == candidate.charAt(candidate.length() - 1 - tail)) {
      tail++;
    }
    offsets[text.length()] = offset;
    text.append(value, 0, value.length() - tail);
    if (value.codePointCount(0, value.length() - tail) == 1) {
      spelt.putIfAbsent(value.codePointAt(0), candidate.substring(0, candidate.length() - tail));
    }
    return candidate.length() - tail;
  }

  /** The text that the markup stands for. */
  public String text() {
    return text.toString();
  }

  /** Whether the markup can be cut at this offset of the text. */
  public boolean canCutAt(int offset) {
    return offsets[offset] >= 0
        && (offset == text.length() || !Character.isLowSurrogate(text.charAt(offset)));
  }

  /** The offset in the markup of a place where it {@linkplain #canCutAt can be cut}. */
  public int markupOffset(int offset) {
    return offsets[offset];
  }

  /** How the markup first spells each of the characters that it does not write as they are. */
  public Map<Integer, String> habits() {
    return spelt;
  }
}
