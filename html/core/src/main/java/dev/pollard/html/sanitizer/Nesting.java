package dev.pollard.html.sanitizer;

import dev.pollard.webidl.internal.Ascii;
import java.util.Map;
import java.util.Set;

/**
 * Tells whether an element is sure to parse back where it is written. Dropping an element can leave
 * its children where the parser would not put them, as a cell without its table.
 *
 * <p>The answer errs towards no, which only costs another round of cleaning.
 */
final class Nesting {
  private static final int IN_PARAGRAPH = 1;
  private static final int IN_LINK = 2;
  private static final int IN_ITEM = 4;
  private static final int IN_DEFINITION = 8;

  private static final Set<String> PHRASING =
      words(
          "a abbr audio b bdi bdo big br cite code data del dfn em font i img ins kbd label mark"
              + " picture q ruby s samp small source span strike strong sub sup time track tt u var"
              + " video wbr");

  /** The blocks that the parser has no rule for but that they end a paragraph. */
  private static final Set<String> BLOCKS =
      words(
          "address article aside blockquote center details div dl figcaption figure footer header"
              + " hgroup hr main nav ol p pre section summary table ul");

  private static final Set<String> HEADINGS = words("h1 h2 h3 h4 h5 h6");
  private static final Set<String> ROWS = Set.of("tr");

  /** The elements that can hold nothing but these and white space. */
  private static final Map<String, Set<String>> TABLE_PARTS =
      Map.of(
          "table",
          words("caption colgroup tbody tfoot thead"),
          "colgroup",
          Set.of("col"),
          "tbody",
          ROWS,
          "tfoot",
          ROWS,
          "thead",
          ROWS,
          "tr",
          words("td th"));

  static final Nesting TOP = new Nesting("", 0);

  private final String parent;
  private final int within;

  private Nesting(String parent, int within) {
    this.parent = parent;
    this.within = within;
  }

  private static Set<String> words(String text) {
    return Set.copyOf(Ascii.split(text));
  }

  /** The nesting inside an element that is written here. */
  Nesting inside(String name) {
    return new Nesting(
        name,
        switch (name) {
          case "p" -> within | IN_PARAGRAPH;
          case "a" -> within | IN_LINK;
          case "li" -> within | IN_ITEM;
          case "dd", "dt" -> within | IN_DEFINITION;
          case "ul", "ol", "dl", "td", "th" -> within & ~(IN_ITEM | IN_DEFINITION);
          default -> within;
        });
  }

  boolean keepsText() {
    return !TABLE_PARTS.containsKey(parent);
  }

  boolean keeps(String name) {
    Set<String> parts = TABLE_PARTS.get(parent);
    if (parts != null) {
      return parts.contains(name);
    }
    if (PHRASING.contains(name)) {
      return !name.equals("a") || (within & IN_LINK) == 0;
    }
    return (within & IN_PARAGRAPH) == 0
        && switch (name) {
          case "li" -> (within & IN_ITEM) == 0;
          case "dd", "dt" -> (within & IN_DEFINITION) == 0;
          default -> HEADINGS.contains(name) ? !HEADINGS.contains(parent) : BLOCKS.contains(name);
        };
  }
}
