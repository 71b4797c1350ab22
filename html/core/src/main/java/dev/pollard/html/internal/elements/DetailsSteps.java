package dev.pollard.html.internal.elements;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@code <details>} fires {@code toggle}, and of those with one name only one is open. */
final class DetailsSteps implements ElementSteps<Element> {
  private static final Toggles TOGGLES = new Toggles();

  /** For the root of a tree, which element was last open under each name. */
  private static final SparseField<Node, Map<String, Element>> OPEN_BY_NAME = new SparseField<>();

  @Override
  public void attributeChanged(
      Element details, Name name, @Nullable String old, @Nullable String value) {
    if (name.is("name")) {
      closeIfAnotherIsOpen(details);
    } else if (name.is("open") && (old == null) != (value == null)) {
      TOGGLES.queue(details, value != null, null);
      Element rival = takeGroup(details, true);
      if (rival != null) {
        Reflect.setBoolean(rival, "open", false);
      }
    }
  }

  @Override
  public void inserted(Element details) {
    closeIfAnotherIsOpen(details);
  }

  @Override
  public void removed(Element details, ParentNode oldParent) {
    if (!groupOf(details).isEmpty()) {
      Map<String, Element> left = OPEN_BY_NAME.get(oldParent.getRootNode());
      if (left != null) {
        left.remove(groupOf(details), details);
      }
      takeGroup(details, true);
    }
  }

  private static void closeIfAnotherIsOpen(Element details) {
    if (takeGroup(details, false) != null) {
      Reflect.setBoolean(details, "open", false);
    }
  }

  /** Notes an open element as its group's, and returns the other open member if there is one. */
  private static @Nullable Element takeGroup(Element details, boolean evenIfTaken) {
    String group = groupOf(details);
    if (group.isEmpty()) {
      return null;
    }
    Node root = details.getRootNode();
    Map<String, Element> open = OPEN_BY_NAME.getOrCreate(root, r -> new HashMap<>());
    Element holder = open.get(group);
    boolean taken =
        holder != null
            && holder != details
            && groupOf(holder).equals(group)
            && holder.getRootNode() == root;
    if (!taken || evenIfTaken) {
      open.put(group, details);
    }
    return taken ? holder : null;
  }

  /** The name under which the element is open, or the empty string. */
  private static String groupOf(Element details) {
    return Tree.hasAttribute(details, "open") ? Reflect.getString(details, "name") : "";
  }

  @Override
  public boolean heedsDetachedAncestors() {
    return true;
  }
}
