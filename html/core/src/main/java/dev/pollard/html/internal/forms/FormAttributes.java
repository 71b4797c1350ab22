package dev.pollard.html.internal.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A document's connected controls that have a {@code form} attribute, by its value. Most documents
 * have none, and then no form needs to look outside itself.
 */
final class FormAttributes {
  /** The controls whose {@code form} attribute names one id. */
  private static final class Referrers {
    private final Set<Element> controls = new LinkedHashSet<>();

    /**
     * The document's first element with the id when the controls were last updated, if there was
     * one.
     */
    private @Nullable Element holder;

    private boolean updated;
  }

  private static final SparseField<Document, Map<String, Referrers>> BY_ID = new SparseField<>();

  private FormAttributes() {}

  /** The controls in the node's document that name the form with this id. */
  static Set<Element> naming(Node node, @Nullable String id) {
    Referrers referrers = referrersOf(node, id);
    return referrers == null ? Set.of() : referrers.controls;
  }

  private static @Nullable Referrers referrersOf(Node node, @Nullable String id) {
    Map<String, Referrers> byId = BY_ID.get(Tree.document(node));
    return byId == null ? null : byId.get(id);
  }

  static boolean areUsedAround(Node node) {
    return BY_ID.get(Tree.document(node)) != null;
  }

  static void add(Element control) {
    String id = Tree.attribute(control, "form");
    if (id != null && control.isConnected()) {
      BY_ID
          .getOrCreate(Tree.document(control), unused -> new HashMap<>())
          .computeIfAbsent(id, unused -> new Referrers())
          .controls
          .add(control);
    }
  }

  static void remove(Element control, @Nullable String id) {
    Map<String, Referrers> byId = id == null ? null : BY_ID.get(Tree.document(control));
    if (byId != null) {
      byId.computeIfPresent(
          id, (key, all) -> all.controls.remove(control) && all.controls.isEmpty() ? null : all);
    }
  }

  /**
   * Called when a form with the id has come to, or gone from, the tree that {@code place} is in.
   */
  static void formChanged(Node place, @Nullable String id) {
    Referrers referrers = referrersOf(place, id);
    if (referrers == null) {
      return;
    }
    Element before = referrers.holder;
    referrers.holder = Traversal.elementById(Tree.document(place), id);
    // Shortcut: only the first element with an id owns anything, so the later ones change nothing.
    if (!referrers.updated || before != referrers.holder || Tree.isInShadowTree(place)) {
      referrers.updated = true;
      referrers.controls.forEach(FormOwner::mayHaveChanged);
    }
  }
}
