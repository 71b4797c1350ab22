package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.SlotAssignment;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.dom.internal.selectors.Dependencies;
import dev.pollard.dom.internal.selectors.Place;
import dev.pollard.dom.internal.selectors.Reach;
import dev.pollard.webidl.internal.Ascii;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Notes what happens to a document between two updates of its styles. Each change costs constant
 * time, or time in proportion to the nodes that come or go; {@link Invalidation} does the rest.
 */
final class TreeChanges implements TreeObserver {
  /** Attributes that states, hints or {@code ::part} carry down to descendants. */
  private static final Set<String> PASSED_DOWN =
      Set.of(
          "disabled",
          "contenteditable",
          "dir",
          "lang",
          "exportparts",
          "cellpadding",
          "border",
          "rules");

  private final DocumentStyles styles;
  private final StyleResolver resolver;
  private final MatchRecord record;
  private final Dependencies dependencies;
  private Invalidation pending;

  TreeChanges(DocumentStyles styles, StyleResolver resolver, MatchRecord record) {
    this.styles = styles;
    this.resolver = resolver;
    this.record = record;
    dependencies = record.dependencies();
    pending = new Invalidation(resolver, record);
  }

  Invalidation pending() {
    return pending;
  }

  /** What has been noted so far. Later changes go to a new invalidation. */
  Invalidation take() {
    Invalidation taken = pending;
    pending = new Invalidation(resolver, record);
    return taken;
  }

  @Override
  public void inserted(Node node) {
    Node parent = node.getParentNode();
    if (parent == null || !parent.isConnected()) {
      return;
    }
    childChanged(node, parent);
    Element slot = SlotAssignment.slotOf(node);
    if (slot != null) {
      // The slot's fallback gives way.
      slot.getChildNodes().forEach(resolver::drop);
    }
  }

  @Override
  public void removing(Node node) {
    Node parent = node.getParentNode();
    if (parent != null && parent.isConnected()) {
      resolver.drop(node);
      childChanged(node, parent);
      resolver.treeChanged(node instanceof Element);
    }
  }

  private void childChanged(Node node, Node parent) {
    touch();
    contentChanged(parent);
    if (!(node instanceof Element element)) {
      return;
    }
    Element previous = element.getPreviousElementSibling();
    Element next = element.getNextElementSibling();
    resolver.treeChanged(next != null);
    for (Place place : record.placesAskedAt(parent)) {
      switch (place) {
        case PREVIOUS, EARLIER -> pending.addPlace(next, place);
        case NEXT, LATER -> pending.addPlace(previous, place);
        case NEXT_OF_TYPE -> pending.addPlace(previousOfType(element), place);
        default -> {}
      }
    }
    tellAnchors(element, previous != null ? previous : elementOrHost(parent));
    if (Tree.is(element, "legend") || (Tree.isInShadowTree(parent) && hasSlot(element))) {
      rearranged(element, parent);
    }
  }

  /**
   * Notes, at a neighbour that stays, what a subtree that comes or goes means to {@code :has()}.
   */
  private void tellAnchors(Element root, @Nullable Element neighbour) {
    Reach everyHas = dependencies.ofEveryHas();
    for (Element each = root;
        each != null && everyHas != null;
        each = Traversal.nextElement(each, root)) {
      pending.add(neighbour, dependencies.ofPresence(each));
      // What was noted about the element would leave with it.
      pending.add(neighbour, pending.concerns(each) ? everyHas : null);
    }
  }

  private void rearranged(Element element, Node parent) {
    if (Tree.is(element, "legend")) {
      // The first legend of a disabled fieldset stays enabled.
      if (Tree.is(parent, "fieldset")) {
        passDown((Element) parent);
      }
    }
    if (parent.getRootNode() instanceof ShadowRoot shadow && hasSlot(element)) {
      shadowTreeChanged(shadow.getHost());
    }
  }

  /** Notes a change that the states of all the element's descendants may follow. */
  private void passDown(Element element) {
    boolean hidesFromHas =
        dependencies.ofEveryHas() != null
            && !Tree.is(element, "button")
            && (element.getFirstElementChild() != null || Tree.shadowRoot(element) != null);
    pending.add(element, hidesFromHas ? Reach.EVERYTHING : Reach.SUBTREE);
    pending.add(element, dependencies.ofEveryHas());
  }

  private static boolean hasSlot(Element root) {
    return Tree.is(root, "slot")
        || Traversal.find(root, element -> Tree.is(element, "slot")) != null;
  }

  private static @Nullable Element previousOfType(Element element) {
    Element previous = element.getPreviousElementSibling();
    while (previous != null && Tree.type(previous) != Tree.type(element)) {
      previous = previous.getPreviousElementSibling();
    }
    return previous;
  }

  private static @Nullable Element elementOrHost(Node node) {
    return node instanceof ShadowRoot shadow
        ? shadow.getHost()
        : node instanceof Element element ? element : null;
  }

  private void contentChanged(@Nullable Node parent) {
    if (parent instanceof Element element
        && record.placesAskedAt(element).contains(Place.CHILDREN)) {
      pending.addPlace(element, Place.CHILDREN);
    }
  }

  @Override
  public void connected(Element element) {
    noteIfMeta(element);
  }

  /** What {@code :has()} found at the old place says nothing about the new one. */
  @Override
  public void moved(Element element) {
    record.forget(element);
  }

  private void noteIfMeta(Element element) {
    if (Tree.is(element, "meta")) {
      styles.metaChanged();
    }
  }

  @Override
  public void disconnected(Element element) {
    noteIfMeta(element);
    record.forget(element);
    pending.forget(element);
    ShadowRoot shadow = Tree.shadowRoot(element);
    if (shadow != null) {
      record.forget(shadow);
      resolver.forgetRules(shadow);
    }
  }

  @Override
  public void dataReplaced(
      CharacterData node, int offset, int count, int newCount, String oldData) {
    if (node.isConnected()) {
      touch();
      contentChanged(node.getParentNode());
    }
  }

  @Override
  public void attributeChanged(
      Element element, int index, Name name, @Nullable String oldValue, @Nullable String value) {
    if (!element.isConnected() || Objects.equals(oldValue, value)) {
      return;
    }
    stateChanged(element);
    noteIfMeta(element);
    pending.add(element, dependencies.ofAttribute(name.localName));
    if (name.is("class")) {
      Set<String> before = new HashSet<>(Ascii.split(Objects.requireNonNullElse(oldValue, "")));
      Set<String> after = new HashSet<>(Ascii.split(Objects.requireNonNullElse(value, "")));
      Stream.concat(before.stream(), after.stream())
          .filter(token -> before.contains(token) != after.contains(token))
          .forEach(token -> pending.add(element, dependencies.ofClass(token)));
    } else if (name.is("id")) {
      Stream.of(oldValue, value)
          .filter(Objects::nonNull)
          .forEach(id -> pending.add(element, dependencies.ofId(id)));
    } else if (PASSED_DOWN.contains(name.localName)) {
      passDown(element);
    } else if (name.is("slot")
        && element.getParentNode() instanceof Element host
        && Tree.shadowRoot(host) != null) {
      shadowTreeChanged(host);
    } else if (name.is("name")
        && Tree.is(element, "slot")
        && element.getRootNode() instanceof ShadowRoot shadow) {
      shadowTreeChanged(shadow.getHost());
    } else if (SheetOwner.canOwnSheet(element)) {
      styles.sheetsChanged(element.getRootNode());
    }
  }

  @Override
  public void stateChanged(Element element) {
    touch();
    pending.addStates(element);
  }

  @Override
  public void shadowTreeChanged(Element host) {
    ElementStyle style = resolver.known(host);
    if (style != null) {
      while (style.firstChild != null) {
        resolver.drop(style.firstChild.element());
      }
      stateChanged(host);
      styles.listeners().forEach(listener -> listener.flatTreeChanged(host));
    }
  }

  private void touch() {
    resolver.treeChanged(false);
    styles.markDirty();
  }
}
