package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.PropertyTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element that has been styled: its place in the flat tree, and its current computed styles. */
public final class ElementStyle {
  private static final Longhand DISPLAY = PropertyTable.longhand("display");

  private final StyleResolver resolver;
  private final Element element;
  private final @Nullable ElementStyle parent;
  private final Node root;
  private final int depth;

  // The children that have been styled, in no particular order.
  @Nullable ElementStyle firstChild;
  @Nullable ElementStyle nextSibling;
  private @Nullable ElementStyle previousSibling;

  private final StyleTarget own;
  private AncestorFilter filter = AncestorFilter.EMPTY;

  /** This or the nearest ancestor that has a {@code container-type} or a {@code container-name}. */
  private @Nullable ElementStyle container;

  /** The styles of the pseudo-elements that were asked for. */
  private Map<String, StyleTarget> pseudoElements = Map.of();

  /** Whether someone has been told that {@code ::before} or {@code ::after} has no rules. */
  private boolean watchesGenerated;

  ElementStyle(StyleResolver resolver, Element element, @Nullable ElementStyle parent) {
    this.resolver = resolver;
    this.element = element;
    this.parent = parent;
    depth = parent == null ? 0 : parent.depth + 1;
    root =
        parent != null && parent.element == element.getParentNode()
            ? parent.root
            : element.getRootNode();
    if (parent != null) {
      nextSibling = parent.firstChild;
      if (nextSibling != null) {
        nextSibling.previousSibling = this;
      }
      parent.firstChild = this;
    }
    own = new StyleTarget(this, null, parent == null ? null : parent.own, findRules());
    noteContainer();
  }

  public Element element() {
    return element;
  }

  /** The style of the parent in the flat tree. */
  public @Nullable ElementStyle parent() {
    return parent;
  }

  /** The style of a child in the flat tree. */
  public ElementStyle child(Element child) {
    return resolver.styleOf(child, this);
  }

  public ComputedStyle style() {
    return own.style();
  }

  /** Whether neither the element nor an ancestor has {@code display: none}. */
  public boolean isRendered() {
    return own.isRendered();
  }

  public StyleTarget target() {
    return own;
  }

  /** The computed value of a physical property or a custom one. */
  public String value(String name) {
    return style().value(name);
  }

  /** Whether the element is floated or absolutely positioned. */
  public boolean isOutOfFlow() {
    return style().isOutOfFlow();
  }

  /** The style of a pseudo-element, which is named without colons. */
  public ComputedStyle pseudoElement(String name) {
    StyleTarget known = pseudoElements.get(name);
    if (known == null) {
      known =
          new StyleTarget(this, name, own, RuleMatcher.match(this, SelectorKeys.of(element), name));
      pseudoElements = pseudoElements.isEmpty() ? new HashMap<>(4) : pseudoElements;
      pseudoElements.put(name, known);
    }
    return known.style();
  }

  /**
   * The style of {@code before} or {@code after}, or null unless that pseudo-element has content.
   */
  public @Nullable ComputedStyle generated(String name) {
    if (!pseudoElements.containsKey(name) && !hasRulesFor(name)) {
      // Shortcut: most elements have no such rule, and then need no style for it.
      watchesGenerated = true;
      return null;
    }
    ComputedStyle generated = pseudoElement(name);
    boolean absent =
        generated.cascade().get("content") == null
            || generated.value("content").equals("none")
            || generated.get(DISPLAY).is("none");
    return absent ? null : generated;
  }

  private boolean hasRulesFor(String pseudo) {
    return !RuleMatcher.match(this, SelectorKeys.of(element), pseudo).isEmpty();
  }

  StyleResolver resolver() {
    return resolver;
  }

  /** The document or shadow root that the element is in. */
  Node root() {
    return root;
  }

  int depth() {
    return depth;
  }

  AncestorFilter ancestors() {
    return parent == null ? AncestorFilter.EMPTY : parent.filter;
  }

  /** The nearest possible query container of the element, or of one of its pseudo-elements. */
  @Nullable ElementStyle containerFor(@Nullable String pseudo) {
    return pseudo != null ? container : parent == null ? null : parent.container;
  }

  /** Finds the element's rules again. */
  void match() {
    own.setMatched(findRules());
  }

  private List<MatchedBlock> findRules() {
    SelectorKeys keys = SelectorKeys.of(element);
    filter = ancestors().with(keys);
    return RuleMatcher.match(this, keys, null);
  }

  /** What computing an element's styles again has led to. */
  enum Change {
    NONE,
    OWN,
    /** Children must be computed again too. */
    INHERITED
  }

  /** Computes the styles again, from the rules that were last found. */
  Change recompute() {
    ComputedStyle before = style();
    ElementStyle oldContainer = container;
    boolean inherited = own.recompute();
    noteContainer();
    boolean changed = style() != before;
    for (StyleTarget target : pseudoElements.values()) {
      ComputedStyle old = target.style();
      target.setMatched(RuleMatcher.match(this, SelectorKeys.of(element), target.pseudo()));
      target.recompute();
      changed |= target.style() != old;
    }
    for (String name : watchesGenerated ? List.of("before", "after") : List.<String>of()) {
      changed |= !pseudoElements.containsKey(name) && hasRulesFor(name);
    }
    return inherited || container != oldContainer
        ? Change.INHERITED
        : changed ? Change.OWN : Change.NONE;
  }

  private void noteContainer() {
    container = Containers.isContainer(style()) ? this : containerFor(null);
  }

  /** Takes this out of its parent's list of children. */
  void unlink() {
    if (previousSibling != null) {
      previousSibling.nextSibling = nextSibling;
    } else if (parent != null) {
      parent.firstChild = nextSibling;
    }
    if (nextSibling != null) {
      nextSibling.previousSibling = previousSibling;
    }
  }
}
