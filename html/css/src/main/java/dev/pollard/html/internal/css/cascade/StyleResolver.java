package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.MatchContext;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.css.values.Variables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers questions about styles in one document, which must not change while this is in use. */
public final class StyleResolver {
  /** The rules of one tree, with the state of matching them. */
  record Rules(RuleIndex index, MatchContext context) {}

  /** A longer chain of variables that refer to each other counts as a cycle. */
  private static final int MAX_REFERENCES = 64;

  private final Document document;
  private final boolean asWritten;
  private final Device device;
  private final Rules defaults;
  private final Map<Node, Rules> rulesByRoot = new HashMap<>();

  private final Map<Node, ElementStyle> known = new HashMap<>();

  private int openReferences;

  public StyleResolver(Document document) {
    this(document, false);
  }

  /**
   * A resolver for the document as it would be once written out and parsed again. It writes nothing
   * to the tree, so threads can each have one, and it styles detached elements too.
   */
  public static StyleResolver asWritten(Document document) {
    return new StyleResolver(document, true);
  }

  private StyleResolver(Document document, boolean asWritten) {
    this.document = document;
    this.asWritten = asWritten;
    device = Display.deviceOf(document);
    defaults = new Rules(DefaultSheet.INDEX, new MatchContext(document, null));
  }

  /** The element's style, or null if it is not in the flat tree of a document that is shown. */
  public @Nullable ElementStyle styleOf(Element element) {
    Deque<Element> path = new ArrayDeque<>();
    Node node = element;
    for (;
        node instanceof Element ancestor && !known.containsKey(node);
        node = FlatTree.parent(node)) {
      path.push(ancestor);
    }
    ElementStyle style = known.get(node);
    if (style == null && !asWritten && (node != document || !Tree.state(document).isPage())) {
      return null;
    }
    for (Element next : path) {
      style = new ElementStyle(this, next, null, style);
      known.put(next, style);
    }
    return style;
  }

  /** The value of a custom property with its variables replaced, or null if it is invalid. */
  @Nullable String substitute(String specified, Function<String, @Nullable String> lookup) {
    String value =
        ++openReferences > MAX_REFERENCES ? null : Variables.substitute(specified, lookup);
    openReferences--;
    return value;
  }

  Document document() {
    return document;
  }

  Device device() {
    return device;
  }

  Rules defaults() {
    return defaults;
  }

  Rules rulesOf(Node root) {
    return rulesByRoot.computeIfAbsent(
        root,
        unused ->
            new Rules(
                asWritten
                    ? StyleScope.indexAsWritten(root, device)
                    : StyleScope.of(root).index(device),
                new MatchContext(
                    document, root instanceof ShadowRoot shadow ? shadow.getHost() : null)));
  }
}
