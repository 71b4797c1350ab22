package dev.pollard.dom.undo;

import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentType;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.undo.Change.AttributeEdit;
import dev.pollard.dom.undo.Change.Insertion;
import dev.pollard.dom.undo.Change.Removal;
import dev.pollard.dom.undo.Change.TextEdit;
import dev.pollard.dom.undo.Entry.DomChanges;
import dev.pollard.webidl.DOMException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reverses an entry on paper, to find out without touching the tree whether other changes stand in
 * its way. The maps hold what would differ from the real tree by then.
 */
final class Rehearsal {
  private record AttributeKey(Element element, @Nullable String namespace, String localName) {}

  private final Map<Node, @Nullable Node> parents = new HashMap<>();
  private final Map<Node, Set<Node>> arrivals = new HashMap<>();
  private final Map<AttributeKey, @Nullable String> attributes = new HashMap<>();
  private final Map<CharacterData, StringBuilder> texts = new HashMap<>();

  private final Document document;

  private Rehearsal(Document document) {
    this.document = document;
  }

  static void check(String operation, DomChanges entry, Document document) {
    Rehearsal rehearsal = new Rehearsal(document);
    for (int i = entry.changes().size() - 1; i >= 0; i--) {
      String obstacle = rehearsal.reverse(entry.changes().get(i));
      if (obstacle != null) {
        throw new DOMException(
            operation
                + ": \""
                + entry.title()
                + "\" cannot be reversed, because "
                + obstacle
                + " outside a transaction",
            DOMException.INVALID_STATE_ERROR);
      }
    }
  }

  /** Returns what stands in the way, or null if nothing does. */
  private @Nullable String reverse(Change change) {
    if (change instanceof Insertion insertion) {
      return takeOut(insertion.node(), insertion.parent());
    }
    if (change instanceof Removal removal) {
      return putBack(removal.node(), removal.parent(), removal.next());
    }
    return change instanceof AttributeEdit edit ? restore(edit) : restore((TextEdit) change);
  }

  private @Nullable String takeOut(Node node, Node parent) {
    if (parentOf(node) != parent) {
      return node + " was taken out of " + parent;
    }
    parents.put(node, null);
    return null;
  }

  private @Nullable String putBack(Node node, Node parent, @Nullable Node next) {
    if (parentOf(node) != null) {
      return node + " was put into " + parentOf(node);
    }
    // Another document changes as it likes; if the place there is gone, the node goes to the end.
    if (next != null && parentOf(next) != parent && isOwn(parent)) {
      return next + ", which followed " + node + ", was taken out of " + parent;
    }
    if (holds(node, parent)) {
      return parent + " was put into " + node;
    }
    if (parent instanceof Document && hasRival(node, parent)) {
      return node + " was replaced";
    }
    parents.put(node, parent);
    arrivals.computeIfAbsent(parent, unused -> new HashSet<>()).add(node);
    return null;
  }

  private boolean isOwn(Node node) {
    return Tree.document(node) == document
        || Tree.document(node) == Tree.ACCESS.inertDocument(document);
  }

  private boolean holds(Node ancestor, Node node) {
    // Shortcut: a node with nothing in it is nobody's ancestor, so a deep chain stays linear.
    if (Tree.firstMarkupChild(ancestor) == null
        && !ancestor.hasChildNodes()
        && !arrivals.containsKey(ancestor)
        && !(ancestor instanceof Element host && Tree.shadowRoot(host) != null)) {
      return false;
    }
    Node each = node;
    while (each != null && each != ancestor) {
      each = each instanceof ShadowRoot shadow ? shadow.getHost() : parentOf(each);
    }
    return each != null;
  }

  /** Whether the document would have another root element, or another doctype. */
  private boolean hasRival(Node node, Node document) {
    return (node instanceof Element || node instanceof DocumentType)
        && Stream.concat(
                document.getChildNodes().stream(),
                arrivals.getOrDefault(document, Set.of()).stream())
            .anyMatch(
                child -> child.getNodeType() == node.getNodeType() && parentOf(child) == document);
  }

  private @Nullable String restore(AttributeEdit edit) {
    AttributeKey key = new AttributeKey(edit.node(), edit.name().namespace, edit.name().localName);
    String value =
        attributes.getOrDefault(key, key.element.getAttributeNS(key.namespace, key.localName));
    attributes.put(key, edit.oldValue());
    return Objects.equals(value, edit.value())
        ? null
        : "the attribute " + edit.name() + " of " + edit.node() + " was changed";
  }

  private @Nullable String restore(TextEdit edit) {
    StringBuilder text =
        texts.computeIfAbsent(edit.node(), node -> new StringBuilder(node.getData()));
    int end = edit.offset() + edit.piece().length();
    if (text.length() != edit.length()
        || !text.substring(edit.offset(), end).equals(edit.piece())) {
      return "the data of " + edit.node() + " was changed";
    }
    text.replace(edit.offset(), end, edit.oldPiece());
    return null;
  }

  private @Nullable Node parentOf(Node node) {
    return parents.getOrDefault(node, node.getParentNode());
  }
}
