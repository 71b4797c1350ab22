package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.webidl.internal.Slot;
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
  private static final Slot<Map<String, Set<Element>>> BY_ID = new Slot<>();

  private FormAttributes() {}

  /** The controls in the node's document that ask for the form with this id. */
  static Set<Element> naming(Node node, @Nullable String id) {
    Map<String, Set<Element>> byId = BY_ID.get(Tree.document(node));
    return byId == null ? Set.of() : byId.getOrDefault(id, Set.of());
  }

  static boolean areUsedAround(Node node) {
    return BY_ID.get(Tree.document(node)) != null;
  }

  static void add(Element control) {
    String id = Tree.attribute(control, "form");
    if (id != null && control.isConnected()) {
      BY_ID
          .getOrCreate(Tree.document(control), unused -> new HashMap<>())
          .computeIfAbsent(id, unused -> new LinkedHashSet<>())
          .add(control);
    }
  }

  static void remove(Element control, @Nullable String id) {
    Map<String, Set<Element>> byId = id == null ? null : BY_ID.get(Tree.document(control));
    if (byId != null) {
      byId.computeIfPresent(id, (key, all) -> all.remove(control) && all.isEmpty() ? null : all);
    }
  }

  /** Called when a form with the id has come or gone. */
  static void formChanged(HTMLFormElement form, @Nullable String id) {
    naming(form, id).forEach(FormOwner::mayHaveChanged);
  }
}
