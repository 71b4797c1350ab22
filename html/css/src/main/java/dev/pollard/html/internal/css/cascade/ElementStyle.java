package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.html.internal.css.cascade.SharedStyles.Role;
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

  private AncestorFilter filter = AncestorFilter.EMPTY;
  private List<MatchedBlock> matched = List.of();
  private ComputedStyle style;

  /** Whether children are flex or grid items. */
  private boolean holdsItems;

  /** Whether a child has said {@code inherit}, and so may depend on any value here. */
  private boolean hasExplicitHeirs;

  /** This or the nearest ancestor that has a {@code container-type} or a {@code container-name}. */
  private @Nullable ElementStyle container;

  /** The styles of the pseudo-elements that were asked for. */
  private Map<String, ComputedStyle> pseudoElements = Map.of();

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
    match();
    style = compute(matched, null);
    noteKindOfParent();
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
    return style;
  }

  /** The computed value of a physical property or a custom one. */
  public String value(String name) {
    return style.value(name);
  }

  /** Whether the element is floated or absolutely positioned. */
  public boolean isOutOfFlow() {
    return style.isOutOfFlow();
  }

  /** The style of a pseudo-element, which is named without colons. */
  public ComputedStyle pseudoElement(String name) {
    ComputedStyle known = pseudoElements.get(name);
    if (known == null) {
      known = compute(RuleMatcher.match(this, SelectorKeys.of(element), name), name);
      pseudoElements = pseudoElements.isEmpty() ? new HashMap<>(4) : pseudoElements;
      pseudoElements.put(name, known);
    }
    return known;
  }

  /**
   * The style of {@code before} or {@code after}, or null unless that pseudo-element has content.
   */
  public @Nullable ComputedStyle generated(String name) {
    ComputedStyle generated = pseudoElement(name);
    boolean absent =
        generated.cascade().get("content") == null
            || generated.value("content").equals("none")
            || generated.get(DISPLAY).is("none");
    return absent ? null : generated;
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
    SelectorKeys keys = SelectorKeys.of(element);
    filter = ancestors().with(keys);
    matched = RuleMatcher.match(this, keys, null);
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
    ComputedStyle before = style;
    boolean heldItems = holdsItems;
    ElementStyle oldContainer = container;
    style = compute(matched, null);
    noteKindOfParent();
    boolean changed = style != before;
    for (Map.Entry<String, ComputedStyle> entry : pseudoElements.entrySet()) {
      ComputedStyle now =
          compute(
              RuleMatcher.match(this, SelectorKeys.of(element), entry.getKey()), entry.getKey());
      changed |= entry.setValue(now) != now;
    }
    if (style.inheritable() != before.inheritable()
        || holdsItems != heldItems
        || container != oldContainer
        || (style != before && hasExplicitHeirs)) {
      return Change.INHERITED;
    }
    return changed ? Change.OWN : Change.NONE;
  }

  private ComputedStyle compute(List<MatchedBlock> blocks, @Nullable String pseudo) {
    ElementStyle from = pseudo == null ? parent : this;
    Role role = Role.ROOT;
    if ("before".equals(pseudo) || "after".equals(pseudo)) {
      role = holdsItems ? Role.GENERATED_ITEM : Role.GENERATED;
    } else if (from != null) {
      role = pseudo == null && from.holdsItems ? Role.ITEM : Role.ELEMENT;
    }
    ComputedStyle computed =
        resolver
            .shared()
            .styleFor(
                blocks,
                from == null ? null : from.style,
                role,
                () -> resolver.containers().unitsFrom(containerFor(pseudo)));
    if (pseudo == null && parent != null) {
      parent.hasExplicitHeirs |= computed.cascade().inheritsExplicitly();
    }
    return computed;
  }

  private void noteKindOfParent() {
    String display = style.get(DISPLAY).text();
    holdsItems =
        display.equals("contents")
            ? parent != null && parent.holdsItems
            : display.endsWith("flex") || display.endsWith("grid") || display.endsWith("math");
    container = Containers.isContainer(style) ? this : containerFor(null);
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
