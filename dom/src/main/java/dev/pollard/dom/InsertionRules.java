package dev.pollard.dom;

import dev.pollard.dom.internal.Traversal;
import dev.pollard.webidl.DOMException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://dom.spec.whatwg.org/#concept-node-ensure-pre-insertion-validity">What may go
 * where</a>.
 */
final class InsertionRules {
  private InsertionRules() {}

  /**
   * Checks an insertion before the child, or in its place if {@code replacing}. Returns the parent.
   */
  static ParentNode ensureValid(
      String operation, Node node, Node target, @Nullable Node child, boolean replacing) {
    if (!(target instanceof ParentNode parent)) {
      throw refusal(operation, target + " cannot have children");
    }
    ensureNoCycle(operation, node, parent);
    if (child != null) {
      ensureChild(operation, child, parent);
    }
    ensureKind(operation, node, parent);
    if (parent instanceof Document document) {
      ensureDocumentShape(
          operation, contents(node), document, child, other -> replacing && other == child);
    }
    return parent;
  }

  /**
   * Checks nodes that are about to be gathered and inserted before the child, while the parent's
   * children that are {@code leaving} go. Checking first keeps a refusal from moving any of them.
   */
  static void ensureAllValid(
      String operation,
      List<Node> nodes,
      ParentNode parent,
      @Nullable Node child,
      Predicate<Node> leaving) {
    Set<Node> contents = new LinkedHashSet<>();
    for (Node node : nodes) {
      ensureNoCycle(operation, node, parent);
      ensureKind(operation, node, parent);
      if (node instanceof DocumentType && nodes.size() > 1) {
        throw refusal(operation, "a doctype cannot be inserted together with other nodes");
      }
      if (parent instanceof Document) {
        contents.addAll(contents(node));
      }
    }
    if (parent instanceof Document document) {
      ensureDocumentShape(operation, contents, document, child, leaving);
    }
  }

  /** Checks a <a href="https://dom.spec.whatwg.org/#move">move</a>. */
  static void ensureMovable(Node node, ParentNode parent, @Nullable Node child) {
    GetRootNodeOptions composed = GetRootNodeOptions.builder().composed(true).build();
    if (node.getRootNode(composed) != parent.getRootNode(composed)) {
      throw refusal("moveBefore", node + " and " + parent + " are in different trees");
    }
    ensureValid("moveBefore", node, parent, child, false);
    if (!(node instanceof Element || node instanceof CharacterData)) {
      throw refusal("moveBefore", node + " cannot be moved");
    }
  }

  static void ensureChild(String operation, Node child, Node parent) {
    if (child.parent != parent) {
      throw new DOMException(
          operation + ": " + child + " is not a child of " + parent, DOMException.NOT_FOUND_ERROR);
    }
  }

  private static void ensureNoCycle(String operation, Node node, ParentNode parent) {
    // Shortcut: an ancestor holds at least as many nodes as lie between it and the parent. So the
    // search up ends once the node's own contents are used up, and a deep chain is built in linear
    // time.
    Node inside = node;
    for (Node n = parent;
        n != null && inside != null;
        n = n instanceof DocumentFragment f ? f.host : n.parent) {
      if (n == node) {
        throw refusal(operation, node + " would be inside itself");
      }
      if (!mayHoldInContents(inside, parent)) {
        inside = Traversal.nextShadowIncluding(inside, node);
      }
    }
  }

  /** A template's contents are not counted, so there is no telling how much it holds. */
  private static boolean mayHoldInContents(Node node, ParentNode parent) {
    DocumentFragment content =
        node instanceof Element element ? Templates.existingContent(element) : null;
    return content != null && (content == parent || content.hasChildNodes());
  }

  private static void ensureKind(String operation, Node node, ParentNode parent) {
    boolean inDocument = parent instanceof Document;
    if (node instanceof Document
        || node instanceof Attr
        || (inDocument ? node instanceof Text : node instanceof DocumentType)) {
      throw refusal(operation, node + " cannot be a child of " + parent);
    }
  }

  private static List<Node> contents(Node node) {
    return node instanceof DocumentFragment fragment
        ? Mutation.childrenOf(fragment)
        : List.of(node);
  }

  private static void ensureDocumentShape(
      String operation,
      Collection<Node> nodes,
      Document document,
      @Nullable Node child,
      Predicate<Node> leaving) {
    nodes.forEach(node -> ensureKind(operation, node, document));
    long elements = nodes.stream().filter(Element.class::isInstance).count();
    boolean doctype = nodes.stream().anyMatch(DocumentType.class::isInstance);
    boolean pastChild = false;
    for (Node other = document.first; other != null; other = other.next) {
      pastChild |= other == child;
      if (leaving.test(other)) {
        continue;
      }
      if (other instanceof DocumentType && doctype) {
        throw refusal(operation, "the document has a doctype already");
      }
      if (other instanceof DocumentType
          ? pastChild && elements > 0
          : other instanceof Element && doctype && !pastChild) {
        throw refusal(operation, "the doctype must come before the root element");
      }
      elements += other instanceof Element && elements > 0 ? 1 : 0;
    }
    if (elements > 1) {
      throw refusal(operation, "a document can have only one root element");
    }
  }

  private static DOMException refusal(String operation, String why) {
    return new DOMException(operation + ": " + why, DOMException.HIERARCHY_REQUEST_ERROR);
  }
}
