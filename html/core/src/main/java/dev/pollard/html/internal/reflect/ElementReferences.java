package dev.pollard.html.internal.reflect;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Attributes that name other elements by ID, unless a program has set the elements themselves. */
public final class ElementReferences {
  private static final SparseField<Element, Map<String, List<Element>>> EXPLICIT =
      new SparseField<>();

  /** The latest answers, since script must get the same array until its members change. */
  private static final SparseField<Element, Map<String, List<Element>>> LATEST =
      new SparseField<>();

  private static final TreeObserver FORGET_ON_CHANGE =
      new TreeObserver() {
        @Override
        public void attributeChanged(
            Element element, int index, Name name, @Nullable String old, @Nullable String value) {
          Map<String, List<Element>> explicit = EXPLICIT.get(element);
          if (explicit != null) {
            explicit.remove(name.plainName);
          }
        }

        @Override
        public void adopted(Node node, Document oldDocument) {
          Tree.state(node).addObserver(this);
        }
      };

  private ElementReferences() {}

  static @Nullable Element first(Element element, String name) {
    List<Element> explicit = explicit(element, name);
    if (explicit != null) {
      return explicit.isEmpty() ? null : explicit.get(0);
    }
    return Traversal.elementById(element, Tree.attribute(element, name));
  }

  static @Nullable List<Element> all(Element element, String name) {
    List<Element> found = explicit(element, name);
    if (found == null) {
      String ids = Tree.attribute(element, name);
      if (ids == null) {
        return null;
      }
      found =
          Ascii.split(ids).stream()
              .map(id -> Traversal.elementById(element, id))
              .filter(Objects::nonNull)
              .toList();
    }
    return LATEST
        .getOrCreate(element, e -> new HashMap<>(2))
        .merge(name, found, (earlier, now) -> earlier.equals(now) ? earlier : now);
  }

  static void set(Element element, String name, @Nullable List<Element> targets) {
    List<Element> kept = targets == null ? null : List.copyOf(targets);
    Tree.setAttribute(element, name, kept == null ? null : "");
    if (kept != null) {
      EXPLICIT.getOrCreate(element, e -> new HashMap<>(2)).put(name, kept);
      Tree.state(element).addObserver(FORGET_ON_CHANGE);
    }
  }

  /** Those of the elements set that are not hidden from this one in a shadow tree. */
  private static @Nullable List<Element> explicit(Element element, String name) {
    Map<String, List<Element>> explicit = EXPLICIT.get(element);
    List<Element> targets = explicit == null ? null : explicit.get(name);
    return targets == null
        ? null
        : targets.stream().filter(target -> isInScope(target, element)).toList();
  }

  private static boolean isInScope(Element target, Element element) {
    Node root = target.getRootNode();
    return root != target
        && root != element
        && Traversal.isShadowIncludingInclusiveAncestor(root, element);
  }
}
