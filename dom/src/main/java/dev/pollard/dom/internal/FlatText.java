package dev.pollard.dom.internal;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.Text;
import dev.pollard.webidl.internal.Ascii;
import java.util.Set;

/**
 * Text on one line, judged by the elements' names alone, so that it is the same in a page, a
 * fragment or a clone.
 */
public final class FlatText {
  private static final Set<String> SEPARATING =
      Set.copyOf(
          Ascii.split(
              "address article aside blockquote body br button caption center dd details dialog dir"
                  + " div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header"
                  + " hgroup hr legend li listing main menu nav ol optgroup option p plaintext pre"
                  + " search section select summary table tbody td textarea tfoot th thead title tr"
                  + " ul xmp"));

  private final StringBuilder out = new StringBuilder();
  private boolean spacePending;

  private FlatText() {}

  /** The text of all the root's descendants. */
  public static String of(ParentNode root) {
    return new FlatText().collect(root, true);
  }

  /** The text of the root's children. */
  public static String ofChildren(ParentNode root) {
    return new FlatText().collect(root, false);
  }

  /** Whether the node is an HTML element that ends the word before it, as a block does. */
  public static boolean separatesWords(Node node) {
    String name = node instanceof Element element ? Tree.type(element).htmlName : null;
    return name != null && SEPARATING.contains(name);
  }

  /** Whether the node's contents are code or unparsed markup, which nobody reads. */
  private static boolean holdsCode(Node node) {
    if (!(node instanceof Element element)) {
      return false;
    }
    String name = element.getLocalName();
    return Tree.type(element).holdsRawText
        ? !name.equals("xmp") && !name.equals("plaintext")
        : Namespaces.SVG.equals(element.getNamespaceURI())
            && (name.equals("script") || name.equals("style"));
  }

  private String collect(ParentNode root, boolean deep) {
    Node node = holdsCode(root) ? null : root.getFirstChild();
    while (node != null) {
      if (node instanceof Text text) {
        add(text.getData());
      }
      spacePending |= separatesWords(node);
      Node next = deep && !holdsCode(node) ? node.getFirstChild() : null;
      for (Node left = node; next == null && left != null && left != root; ) {
        spacePending |= separatesWords(left);
        next = left.getNextSibling();
        left = left.getParentNode();
      }
      node = next;
    }
    return out.toString();
  }

  private void add(String data) {
    for (int i = 0; i < data.length(); i++) {
      char c = data.charAt(i);
      if (isSpace(c)) {
        spacePending = true;
      } else if (c != '\u00AD' && c != '\u200B') {
        if (spacePending && !out.isEmpty()) {
          out.append(' ');
        }
        spacePending = false;
        out.append(c);
      }
    }
  }

  private static boolean isSpace(char c) {
    return Ascii.isWhitespace(c) || c == '\u00A0';
  }
}
