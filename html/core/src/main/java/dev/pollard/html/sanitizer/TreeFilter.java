package dev.pollard.html.sanitizer;

import dev.pollard.dom.ChildNode;
import dev.pollard.dom.Comment;
import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.ProcessingInstruction;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Removes from a tree what a configuration does not allow. */
final class TreeFilter {
  private static final Map<String, String> NAVIGATING_ATTRIBUTES =
      Map.of(
          "a", "href",
          "area", "href",
          "button", "formaction",
          "form", "action",
          "input", "formaction");
  private static final Set<String> ANIMATING = Set.of("animate", "animateTransform", "set");

  private final Configuration config;
  private final boolean safe;

  /** The tree itself, and the contents of the templates and the shadow trees met in it. */
  private final Deque<ParentNode> roots = new ArrayDeque<>();

  /**
   * Makes a filter.
   *
   * @param safe whether to remove whatever can run script, even if the configuration allows it
   */
  TreeFilter(Configuration config, boolean safe) {
    this.config = config;
    this.safe = safe;
  }

  void filterContents(ParentNode parent) {
    roots.add(parent);
    if (parent instanceof Element element) {
      addInnerTrees(element);
    }
    while (!roots.isEmpty()) {
      ParentNode root = roots.remove();
      Node node = root.getFirstChild();
      while (node != null) {
        node = filter(node, root);
      }
      root.normalize();
    }
  }

  /** Returns the node to go on with. */
  private @Nullable Node filter(Node node, ParentNode root) {
    if (node instanceof Element element) {
      FullName name = FullName.of(Tree.type(element).name);
      boolean unsafe = safe && BuiltIn.UNSAFE_ELEMENTS.contains(name);
      if (config.allows(name) && !unsafe) {
        filterAttributes(element, name);
        addInnerTrees(element);
        return Traversal.next(element, root);
      }
      Node first = Tree.firstMarkupChild(element);
      if (first != null && config.isReplaced(name) && !(node.getParentNode() instanceof Document)) {
        element.unwrap();
        return first;
      }
    } else if (allowsLeaf(node)) {
      return Traversal.next(node, root);
    }
    Node next = Traversal.nextSkippingChildren(node, root);
    ((ChildNode) node).remove();
    return next;
  }

  private boolean allowsLeaf(Node node) {
    return node instanceof ProcessingInstruction instruction
        ? config.instructions.allows(FullName.ofInstruction(instruction.getTarget()))
        : config.comments || !(node instanceof Comment);
  }

  private void addInnerTrees(Element element) {
    if (Tree.is(element, "template")) {
      roots.add(Tree.templateContent(element));
    }
    ShadowRoot shadow = Tree.shadowRoot(element);
    if (shadow != null) {
      roots.add(shadow);
    }
  }

  private void filterAttributes(Element element, FullName elementName) {
    Name[] names = Tree.attributeNames(element);
    String[] values = Tree.attributeValues(element);
    for (int i = names.length - 1; i >= 0; i--) {
      FullName name = FullName.of(names[i]);
      if (!config.allows(elementName, name) || (safe && runsScript(elementName, name, values[i]))) {
        element.removeAttributeNS(name.namespace(), name.name());
        if (names[i].is("is")) {
          Tree.setIsValue(element, null);
        }
      }
    }
  }

  private static boolean runsScript(FullName element, FullName attribute, String value) {
    if (BuiltIn.UNSAFE_ATTRIBUTES.contains(attribute)) {
      return true;
    }
    boolean svg = Namespaces.SVG.equals(element.namespace());
    if (svg && ANIMATING.contains(element.name()) && attribute.name().equals("attributeName")) {
      return value.equals("href") || value.endsWith(":href");
    }
    boolean navigates =
        Namespaces.HTML.equals(element.namespace())
            ? attribute.name().equals(NAVIGATING_ATTRIBUTES.get(element.name()))
            : attribute.name().equals("href") && (!svg || element.name().equals("a"));
    return navigates && "javascript".equals(UrlRule.schemeOf(value));
  }
}
