package dev.pollard.html.internal.serializer;

import dev.pollard.dom.DocumentType;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares an edited document with what its new markup parses as. */
final class TreeComparison {
  /** What one step says, with adjacent texts joined. */
  private record Item(Node node, Object meaning) {}

  private TreeComparison() {}

  /** The first node of the wanted steps that differs in the others, or null if none does. */
  static @Nullable Node firstDifference(List<Step> wanted, List<Step> found) {
    List<Item> these = items(wanted);
    List<Item> those = items(found);
    for (int i = 0; i < these.size(); i++) {
      if (i == those.size() || !these.get(i).meaning.equals(those.get(i).meaning)) {
        return these.get(i).node;
      }
    }
    return these.size() == those.size() ? null : those.get(these.size()).node;
  }

  private static List<Item> items(List<Step> steps) {
    List<Item> items = new ArrayList<>();
    StringBuilder data = new StringBuilder();
    for (Step step : steps) {
      Node node = step.node();
      if (!(node instanceof Text text)) {
        items.add(new Item(node, meaningOf(step)));
        continue;
      }
      data.append(text.getData());
      if (!(text.getNextSibling() instanceof Text)) {
        String joined = isLoose(text) ? Ascii.stripAndCollapse(data.toString()) : data.toString();
        if (!joined.isEmpty()) {
          items.add(new Item(node, joined));
        }
        data.setLength(0);
      }
    }
    return items;
  }

  /**
   * The parser puts the line ends after {@code </body>} into the body. What is appended there goes
   * before that tag all the same, so white space directly in these elements is not compared.
   */
  private static boolean isLoose(Text text) {
    Node parent = text.getParentNode();
    return Tree.is(parent, "body") || Tree.is(parent, "head") || Tree.is(parent, "html");
  }

  private static List<Object> meaningOf(Step step) {
    Node node = step.node();
    return List.of(
        step.closes(),
        Ascii.toLower(node.getNodeName()),
        node instanceof Element element ? Objects.toString(element.getNamespaceURI(), "") : "",
        step.closes() ? Map.of() : Mark.attributesOf(node),
        node instanceof DocumentType doctype
            ? doctype.getPublicId() + '"' + doctype.getSystemId()
            : Objects.toString(node.getNodeValue(), ""));
  }
}
