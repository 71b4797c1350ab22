package dev.pollard.html.internal.serializer;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.cascade.ElementStyle;
import dev.pollard.html.internal.css.cascade.StyleResolver;
import dev.pollard.html.internal.text.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where white space among one node's children does not show: at the start and the end of a line,
 * which is next to a block. The document's styles say what is a block.
 */
final class LinePlan {
  private static final Set<String> METADATA =
      Set.of("base", "head", "link", "meta", "script", "style", "template", "title");
  private static final Set<String> SVG_GROUPS =
      Set.of("svg", "g", "defs", "symbol", "clipPath", "mask", "linearGradient", "radialGradient");

  private final StyleResolver resolver;
  private final Map<Node, ElementStyle> styles = new HashMap<>();
  private final Set<Node> dropped = new HashSet<>();
  private final Set<Node> lineStarts = new HashSet<>();
  private final Set<Node> lineEnds = new HashSet<>();
  private boolean breaksAtEnd;

  private LinePlan(StyleResolver resolver, ParentNode container, @Nullable ElementStyle style) {
    this.resolver = resolver;
    if (container instanceof Element element) {
      // White space in a host would be slotted, and could displace a slot's fallback.
      if (style != null && Tree.shadowRoot(element) == null) {
        planElement(element, style);
      }
      return;
    }
    for (Element child = container.getFirstElementChild();
        child != null && !(container instanceof ShadowRoot);
        child = child.getNextElementSibling()) {
      styles.put(child, resolver.styleOf(child));
    }
    if (container instanceof Document) {
      container.getChildNodes().stream().skip(1).forEach(lineStarts::add);
    }
  }

  static LinePlan ofRoot(ParentNode root) {
    StyleResolver resolver = StyleResolver.asWritten(Tree.document(root));
    return new LinePlan(
        resolver, root, root instanceof Element element ? resolver.styleOf(element) : null);
  }

  LinePlan ofChild(ParentNode child) {
    return new LinePlan(resolver, child, styles.get(child));
  }

  boolean drops(Node child) {
    return dropped.contains(child);
  }

  boolean startsLine(Node child) {
    return lineStarts.contains(child);
  }

  boolean breaksAtEnd() {
    return breaksAtEnd;
  }

  boolean breaks() {
    return breaksAtEnd || !lineStarts.isEmpty();
  }

  String trimmed(Text text) {
    String data = text.getData();
    int start = 0;
    int end = data.length();
    while (lineStarts.contains(text) && Line.isCollapsible(data.charAt(start))) {
      start++;
    }
    while (lineEnds.contains(text) && Line.isCollapsible(data.charAt(end - 1))) {
      end--;
    }
    return data.substring(start, end);
  }

  private void planElement(Element container, ElementStyle style) {
    for (Element child = container.getFirstElementChild();
        child != null;
        child = child.getNextElementSibling()) {
      styles.put(child, style.child(child));
    }
    boolean holdsNoLines = Tree.is(container, "head") || isSvgGroup(container);
    boolean hasBlocks =
        styles.values().stream().anyMatch(child -> isBlock(child) || child.isOutOfFlow());
    if (styles.isEmpty() || !collapses(style) || !(hasBlocks || holdsNoLines)) {
      return;
    }
    String display = style.value("display");
    boolean ownsLines =
        holdsNoLines
            || !(display.equals("inline")
                || display.equals("contents")
                || display.equals("none")
                || display.startsWith("ruby"));
    boolean atLineStart = ownsLines && style.generated("before") == null;
    List<Node> run = new ArrayList<>();
    for (Node child = container.getFirstChild(); child != null; child = child.getNextSibling()) {
      ElementStyle childStyle = styles.get(child);
      if (childStyle != null && (holdsNoLines || isBlock(childStyle))) {
        planRun(run, atLineStart, true);
        lineStarts.add(child);
        atLineStart = true;
      } else {
        run.add(child);
      }
    }
    // The parser moves what follows </body> into the body.
    boolean movesIntoBody =
        styles.values().stream()
            .anyMatch(child -> Tree.is(child.element(), "body") && !collapses(child));
    breaksAtEnd =
        planRun(run, atLineStart, ownsLines && style.generated("after") == null) && !movesIntoBody;
  }

  /** Plans and empties a run of nodes between blocks. Returns whether a break may follow it. */
  private boolean planRun(List<Node> run, boolean atLineStart, boolean atLineEnd) {
    int first = 0;
    int last = run.size() - 1;
    while (first <= last && !isOnLine(run.get(first))) {
      first++;
    }
    while (last >= first && !isOnLine(run.get(last))) {
      last--;
    }
    boolean emptyLine = first > last && (atLineStart || atLineEnd);
    for (int i = 0; i < run.size(); i++) {
      if (emptyLine || (atLineStart && i <= first) || (atLineEnd && i > last)) {
        (isBlank(run.get(i)) ? dropped : lineStarts).add(run.get(i));
      }
    }
    if (first <= last && atLineEnd) {
      lineEnds.add(run.get(last));
    }
    run.clear();
    return emptyLine || atLineEnd;
  }

  /** An element that is hidden now may be shown later, so it counts unless it is metadata. */
  private boolean isOnLine(Node node) {
    ElementStyle style = styles.get(node);
    if (style == null) {
      return node instanceof Text && !isBlank(node);
    }
    return style.value("display").equals("none")
        ? !METADATA.contains(style.element().getLocalName())
        : !style.isOutOfFlow();
  }

  private static boolean isBlank(Node node) {
    return node instanceof Text text
        && text.getData().chars().allMatch(c -> Line.isCollapsible((char) c));
  }

  private static boolean isBlock(ElementStyle style) {
    String display = style.value("display");
    boolean block =
        display.startsWith("block")
            || display.startsWith("table")
            || Set.of("flex", "grid", "flow-root", "list-item").contains(display);
    return block && !style.isOutOfFlow();
  }

  private static boolean isSvgGroup(Element element) {
    return Namespaces.SVG.equals(element.getNamespaceURI())
        && SVG_GROUPS.contains(element.getLocalName());
  }

  private static boolean collapses(ElementStyle style) {
    return !style.value("white-space").startsWith("pre")
        && !style.value("white-space").equals("break-spaces");
  }
}
