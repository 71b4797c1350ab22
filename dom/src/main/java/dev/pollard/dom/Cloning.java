package dev.pollard.dom;

import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.SlotAssignment;
import dev.pollard.webidl.DOMException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/**
 * <a href="https://dom.spec.whatwg.org/#concept-node-clone">Clones</a> a node. The copy is linked
 * up unobserved and its elements' steps run afterwards, so that cloning writes to nothing that
 * existed before and many threads can clone one document.
 */
final class Cloning {
  private record Pair<T extends Node>(T source, T copy) {}

  private final Deque<Pair<ParentNode>> unfilled = new ArrayDeque<>();
  private final List<Pair<Element>> unannounced = new ArrayList<>();
  private final List<ShadowRoot> shadowRoots = new ArrayList<>();

  private Cloning() {}

  static Node clone(String operation, Node node, Document document, boolean deep) {
    if (node instanceof ShadowRoot) {
      throw new DOMException(
          operation + ": a shadow root cannot be cloned", DOMException.NOT_SUPPORTED_ERROR);
    }
    Node copy = node.copy(document);
    if (node instanceof ParentNode source) {
      new Cloning().fill(source, (ParentNode) copy, deep);
      Mutation.changeEnded(copy);
    }
    return copy;
  }

  private void fill(ParentNode source, ParentNode copy, boolean deep) {
    if (source instanceof Element element) {
      copied(element, (Element) copy, deep);
    }
    if (deep) {
      copyDescendants(source, copy);
    }
    while (!unfilled.isEmpty()) {
      Pair<ParentNode> pair = unfilled.poll();
      copyDescendants(pair.source, pair.copy);
    }
    shadowRoots.forEach(SlotAssignment::indexSlots);
    announce();
  }

  private void copyDescendants(ParentNode sourceRoot, ParentNode copyRoot) {
    Document owner = copyRoot.document;
    int place = copyRoot.flags & (Node.CONNECTED | Node.IN_SHADOW_TREE);
    ParentNode parent = copyRoot;
    Node source = sourceRoot.first;
    while (source != null) {
      Node copy;
      if (source instanceof Element element) {
        copy = element.copy(owner);
        copy.flags |= place;
        copied(element, (Element) copy, true);
        Links.join(copy, parent, null);
        if (element.first != null) {
          parent = (Element) copy;
          source = element.first;
          continue;
        }
      } else {
        copy = source.copy(owner);
        copy.flags = place;
        Links.join(copy, parent, null);
      }
      while (source.next == null && source.parent != sourceRoot) {
        source = Objects.requireNonNull(source.parent);
        parent = Objects.requireNonNull(parent.parent);
      }
      source = source.next;
    }
  }

  /** Notes what the element has beside its children. */
  private void copied(Element source, Element copy, boolean deep) {
    if (source.type.steps != null || copy.document.state.observers().length > 0) {
      unannounced.add(new Pair<>(source, copy));
    }
    DocumentFragment content = Templates.existingContent(source);
    if (deep && content != null) {
      unfilled.add(new Pair<>(content, Templates.content(copy)));
    }
    ShadowRoot shadow = ShadowHosts.rootOf(source);
    if (shadow != null && shadow.getClonable()) {
      ShadowRoot shadowCopy = ShadowHosts.create(copy, shadow.init);
      shadowCopy.declarative = shadow.declarative;
      shadowRoots.add(shadowCopy);
      unfilled.add(new Pair<>(shadow, shadowCopy));
    }
  }

  private void announce() {
    for (Pair<Element> pair : unannounced) {
      Element copy = pair.copy;
      Attributes.announceInitial(copy);
      ElementSteps<Element> steps = copy.type.steps;
      if (steps != null) {
        steps.cloned(pair.source, copy);
        if (copy.parent != null) {
          steps.inserted(copy);
        }
        if (copy.first != null) {
          steps.childrenChanged(copy);
        }
      }
    }
  }
}
