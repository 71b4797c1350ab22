package dev.pollard.html.sanitizer;

import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.FlatText;
import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the markup of what a {@link Safelist} allows, in one walk that changes no tree. */
final class Cleaner {
  /** The elements whose contents are code, data or settings, and so go with them. */
  private static final Set<String> OPAQUE =
      Set.copyOf(
          Ascii.split(
              "iframe noembed noframes noscript script select style template textarea title"));

  /** The elements that run or load code, act on the whole page, or change how markup is parsed. */
  static final Set<String> NEVER_ALLOWED =
      Set.copyOf(
          Ascii.split(
              "applet base body embed frame frameset head html link math meta noembed noframes"
                  + " noscript object plaintext script style svg template title xmp"));

  private static final Set<String> PAGE_FRAME = Set.of("html", "head", "body");

  /** Markup settles in a round or two. Any that does not is reduced to its text. */
  private static final int MAX_ROUNDS = 8;

  /** Beyond this the parser's limit on depth may rearrange what is written. */
  private static final int SURE_DEPTH = 256;

  private final Map<String, ElementRule> rules;
  private final @Nullable List<CleanReport.Removal> removals;
  private final StringBuilder out = new StringBuilder();
  private final Deque<Nesting> outer = new ArrayDeque<>();
  private Nesting nesting = Nesting.TOP;

  /** Whether the output is sure to parse back as it was written. */
  private boolean settled = true;

  /** Whether the last thing written is part of a word, and whether a dropped block has ended it. */
  private boolean inWord;

  private boolean wordEnded;

  /** The offset after the last start tag that makes the parser skip a line feed. */
  private int skipsLineFeedAt = -1;

  private Cleaner(Map<String, ElementRule> rules, @Nullable List<CleanReport.Removal> removals) {
    this.rules = rules;
    this.removals = removals;
  }

  static DocumentFragment parse(String markup) {
    HtmlSupport html = HtmlSupport.get();
    Document document = html.createHtmlDocument();
    return html.parseFragment(document.createElement("body"), document, markup, false);
  }

  /** Cleans again and again until the result parses back as it was written. */
  static String clean(
      ParentNode root,
      Map<String, ElementRule> rules,
      @Nullable List<CleanReport.Removal> removals) {
    Cleaner first = new Cleaner(rules, removals);
    String markup = first.write(root);
    boolean settled = first.settled;
    for (int round = 1; !settled; round++) {
      Cleaner next = new Cleaner(round < MAX_ROUNDS ? rules : Map.of(), null);
      String again = next.write(parse(markup));
      settled = next.settled || again.equals(markup);
      markup = again;
    }
    return markup;
  }

  private String write(ParentNode root) {
    Node node = Tree.firstMarkupChild(root);
    Node top = node == null ? null : node.getParentNode();
    while (node != null) {
      Node next = open(node) ? node.getFirstChild() : null;
      for (Node left = node; next == null && left != null && left != top; ) {
        if (left instanceof Element element) {
          close(element);
        }
        next = left.getNextSibling();
        left = left.getParentNode();
      }
      node = next;
    }
    return out.toString();
  }

  /** Returns whether to go on with the node's children. */
  private boolean open(Node node) {
    if (node instanceof Text text) {
      text(text.getData());
    } else if (node instanceof CharacterData other) {
      report(other.getNodeName(), null, other.getData());
    }
    if (!(node instanceof Element element)) {
      return false;
    }
    ElementType type = Tree.type(element);
    String name = type.name.localName;
    ElementRule rule = ruleOf(element);
    if (rule != null) {
      startTag(element, name, rule);
      return !type.isVoid && !type.holdsRawText;
    }
    if (type.htmlName != null && PAGE_FRAME.contains(name)) {
      element.getAttributeNames().forEach(each -> report(name, each, element.getAttribute(each)));
    } else {
      report(name, null, null);
    }
    wordEnded |= FlatText.separatesWords(element);
    return type.htmlName != null && !OPAQUE.contains(name);
  }

  private @Nullable ElementRule ruleOf(Element element) {
    String name = Tree.type(element).htmlName;
    return name == null ? null : rules.get(name);
  }

  private void startTag(Element element, String name, ElementRule rule) {
    settled &= nesting.keeps(name) && outer.size() < SURE_DEPTH;
    outer.push(nesting);
    nesting = nesting.inside(name);
    if (FlatText.separatesWords(element)) {
      inWord = false;
    }
    separateWords();
    out.append('<').append(name);
    Name[] names = Tree.attributeNames(element);
    String[] values = Tree.attributeValues(element);
    for (int i = 0; i < names.length; i++) {
      String attribute = names[i].qualifiedName;
      String forced = rule.forced().get(attribute);
      String value = forced == null ? rule.check(attribute, values[i]) : null;
      if (value != null) {
        attribute(attribute, value);
      } else if (!values[i].equals(forced)) {
        report(name, attribute, values[i]);
      }
    }
    if (!rule.forced().isEmpty()) {
      rule.forced().forEach(this::attribute);
    }
    out.append('>');
    if (name.equals("pre") || name.equals("textarea") || name.equals("listing")) {
      skipsLineFeedAt = out.length();
    }
  }

  private void close(Element element) {
    boolean block = FlatText.separatesWords(element);
    if (ruleOf(element) == null) {
      wordEnded |= block;
      return;
    }
    nesting = outer.pop();
    inWord &= !block;
    if (!Tree.type(element).isVoid) {
      out.append("</").append(element.getLocalName()).append('>');
    }
  }

  private void text(String data) {
    if (data.isEmpty()) {
      return;
    }
    settled &= nesting.keepsText() || (Ascii.isBlank(data) && data.indexOf('\r') < 0);
    inWord &= !Ascii.isWhitespace(data.charAt(0));
    separateWords();
    if (out.length() == skipsLineFeedAt && data.charAt(0) == '\n') {
      out.append('\n');
    }
    escape(data, false);
    inWord = !Ascii.isWhitespace(data.charAt(data.length() - 1));
  }

  /** Keeps the texts of two dropped blocks from running together. */
  private void separateWords() {
    if (wordEnded && inWord) {
      out.append('\n');
      inWord = false;
    }
    wordEnded = false;
  }

  private void attribute(String name, String value) {
    out.append(' ').append(name).append("=\"");
    escape(value, true);
    out.append('"');
  }

  private void escape(String text, boolean inAttribute) {
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      String reference = c > '>' && c != '\u00A0' ? null : reference(c, inAttribute);
      if (reference != null) {
        out.append(text, copied, i).append(reference);
        copied = i + 1;
      }
    }
    out.append(copied == 0 ? text : text.substring(copied));
  }

  private static @Nullable String reference(char c, boolean inAttribute) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> inAttribute ? "&quot;" : null;
      case '\u00A0' -> "&nbsp;";
      case '\r' -> "&#13;";
      case '\0' -> "\uFFFD";
      default -> null;
    };
  }

  private void report(String node, @Nullable String attribute, @Nullable String value) {
    if (removals != null) {
      removals.add(new CleanReport.Removal(node, attribute, value));
    }
  }
}
