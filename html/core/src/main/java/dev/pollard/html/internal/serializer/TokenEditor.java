package dev.pollard.html.internal.serializer;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.parser.SourceLayout.Span;
import dev.pollard.html.internal.parser.Spelling;
import dev.pollard.html.internal.parser.Spelling.Place;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Changes a text or a start tag where it stands in the markup, and as little of it as will do. */
final class TokenEditor {
  private static final String SPACE = " \t\n\f\r";
  private static final Pattern TAG_NAME = Pattern.compile("<[^" + SPACE + "/>]+");

  /** Its groups are the name, the equals sign with its spaces, and the value with its quotes. */
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "\\G[_/]*+([^_/>][^_/>=]*+)(?:([_]*+=[_]*+)(\"[^\"]*+\"|'[^']*+'|[^_>]*+))?"
              .replace("_", SPACE));

  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[^" + SPACE + "\"'=<>`]+");

  private final String markup;
  private final Patch patch;
  private final boolean careful;

  /**
   * Makes an editor.
   *
   * @param careful whether to escape a changed value afresh, and not trust how it was spelt
   */
  TokenEditor(String markup, Patch patch, boolean careful) {
    this.markup = markup;
    this.patch = patch;
    this.careful = careful;
  }

  /** Makes the tag have the element's attributes, where it had those {@code before}. */
  void startTag(Span tag, Map<String, String> before, Element element) {
    Map<String, String> now = new LinkedHashMap<>(Mark.attributesOf(element));
    if (now.equals(before)) {
      return;
    }
    Matcher found = TAG_NAME.matcher(markup).region(tag.start(), tag.end());
    int end = found.lookingAt() ? found.end() : tag.start();
    Set<String> written = new HashSet<>();
    for (found.usePattern(ATTRIBUTE).region(end, tag.end()); found.find(); end = found.end()) {
      String name = Ascii.toLower(found.group(1)).replace('\0', '\uFFFD');
      String value = now.get(name);
      if (value == null) {
        patch.delete(found.start(), found.end());
      } else if (written.add(name) && !value.equals(before.get(name))) {
        value(found, before.getOrDefault(name, ""), value);
      }
    }
    for (Name attribute : Tree.attributeNames(element)) {
      String name = Ascii.toLower(attribute.qualifiedName);
      String value = now.getOrDefault(name, "");
      if (!written.contains(name) && !value.equals(before.get(name))) {
        patch.insert(end, " " + attribute.qualifiedName + "=" + quoted(value));
      }
    }
  }

  private void value(Matcher attribute, String before, String now) {
    String written = attribute.group(3);
    if (written == null) {
      patch.insert(attribute.end(), "=" + quoted(now));
    } else if (written.startsWith("\"") || written.startsWith("'")) {
      Span inside = new Span(attribute.start(3) + 1, attribute.end(3) - 1, before);
      text(List.of(inside), now, Place.ATTRIBUTE, written.charAt(0));
    } else {
      patch.replace(
          attribute.start(3),
          attribute.end(3),
          NEEDS_NO_QUOTES.matcher(now).matches()
              ? escape(now, Place.ATTRIBUTE, '"', Map.of())
              : quoted(now));
    }
  }

  private static String quoted(String value) {
    return '"' + escape(value, Place.ATTRIBUTE, '"', Map.of()) + '"';
  }

  /** Makes the pieces say the new text, and returns those that this changed. */
  List<Span> text(List<Span> pieces, String now, boolean raw) {
    return text(pieces, now, raw ? Place.RAW_TEXT : Place.TEXT, '<');
  }

  private List<Span> text(List<Span> pieces, String now, Place place, char delimiter) {
    String before = pieces.stream().map(Span::data).collect(Collectors.joining());
    int most = Math.min(before.length(), now.length());
    int same = 0;
    while (same < most && before.charAt(same) == now.charAt(same)) {
      same++;
    }
    int sameAtEnd = 0;
    while (same + sameAtEnd < most
        && before.charAt(before.length() - 1 - sameAtEnd)
            == now.charAt(now.length() - 1 - sameAtEnd)) {
      sameAtEnd++;
    }
    String middle = now.substring(same, now.length() - sameAtEnd);
    List<Span> changed = new ArrayList<>();
    int offset = 0;
    for (Span piece : pieces) {
      int length = piece.data().length();
      int from = Math.max(0, same - offset);
      int to = Math.min(length, before.length() - sameAtEnd - offset);
      boolean inserts = same + sameAtEnd == before.length() && changed.isEmpty();
      if (from < to || (from == to && inserts)) {
        replacePart(piece, from, to, changed.isEmpty() ? middle : "", place, delimiter);
        changed.add(piece);
      }
      offset += length;
    }
    return changed;
  }

  /** Replaces part of a piece's text, widened to whole references. */
  private void replacePart(Span piece, int from, int to, String part, Place place, char delimiter) {
    String data = piece.data();
    Spelling spelling = new Spelling(markup, piece.start(), piece.end(), place);
    if (careful || !spelling.text().equals(data)) {
      String whole = data.substring(0, from) + part + data.substring(to);
      patch.replace(piece.start(), piece.end(), escape(whole, place, delimiter, Map.of()));
      return;
    }
    int start = from;
    while (start > 0 && !spelling.canCutAt(start)) {
      start--;
    }
    int end = to;
    while (!spelling.canCutAt(end)) {
      end++;
    }
    String widened = data.substring(start, from) + part + data.substring(to, end);
    patch.replace(
        spelling.markupOffset(start),
        spelling.markupOffset(end),
        escape(widened, place, delimiter, spelling.habits()));
  }

  /** Escapes no more than it must, so that new template syntax such as {@code {{> a}}} works. */
  static String escape(String text, Place place, char delimiter, Map<Integer, String> habits) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              String spelt = habits.get(c);
              if (spelt == null && place != Place.RAW_TEXT) {
                spelt = reference(c, delimiter);
              }
              out.append(spelt != null ? spelt : Character.toString(c));
            });
    return out.toString();
  }

  private static @Nullable String reference(int c, char delimiter) {
    return switch (c) {
      case '&' -> "&amp;";
      case '\u00A0' -> "&nbsp;";
      case '\r' -> "&#13;";
      case '<' -> c == delimiter ? "&lt;" : null;
      case '"' -> c == delimiter ? "&quot;" : null;
      case '\'' -> c == delimiter ? "&#39;" : null;
      default -> null;
    };
  }
}
