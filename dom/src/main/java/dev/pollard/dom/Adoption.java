package dev.pollard.dom;

import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.webidl.DOMException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** <a href="https://dom.spec.whatwg.org/#concept-node-adopt">Moves nodes between documents</a>. */
final class Adoption {
  private Adoption() {}

  static void adoptNode(Node node, Document document) {
    if (node instanceof Document) {
      throw new DOMException(
          "adoptNode: a document cannot be adopted", DOMException.NOT_SUPPORTED_ERROR);
    }
    if (node instanceof ShadowRoot) {
      throw new DOMException(
          "adoptNode: a shadow root cannot leave its host", DOMException.HIERARCHY_REQUEST_ERROR);
    }
    if (node instanceof Attr attr && attr.owner != null) {
      attr.owner.removeAttributeNode(attr);
    }
    Mutation.announceTaking(node, document);
    Mutation.free(node);
    adopt(node, document);
    Mutation.changeEnded(node);
  }

  /** Adopts a node that has no parent. */
  static void adopt(Node node, Document document) {
    if (node.document == document) {
      return;
    }
    Deque<DocumentFragment> templateContents = new ArrayDeque<>();
    adoptTree(node, document, templateContents);
    while (!templateContents.isEmpty()) {
      DocumentFragment content = templateContents.poll();
      Document inert = Templates.inertDocument(document);
      if (content.document != inert) {
        adoptTree(content, inert, templateContents);
      }
    }
  }

  private static void adoptTree(
      Node root, Document document, Deque<DocumentFragment> templateContents) {
    Document oldDocument = root.document;
    for (Node node = root; node != null; node = Traversal.nextShadowIncluding(node, root)) {
      node.document = document;
      if (node instanceof Element element) {
        AttrNodes.followToNewDocument(element);
        DocumentFragment content = Templates.existingContent(element);
        if (content != null) {
          templateContents.add(content);
        }
      }
    }
    oldDocument.state.generations.nodesLeft();
    List<TreeObserver> oldObservers = List.of(oldDocument.state.observers());
    for (TreeObserver observer : document.state.observers()) {
      if (!oldObservers.contains(observer)) {
        observer.adopted(root, oldDocument);
      }
    }
    for (TreeObserver observer : oldObservers) {
      observer.adopted(root, oldDocument);
    }
    for (Node node = root;
        node != null && root.has(Node.MAY_HAVE_STEPS);
        node = Traversal.nextShadowIncluding(node, root)) {
      if (node instanceof Element element && element.type.steps != null) {
        element.type.steps.adopted(element, oldDocument);
      }
    }
  }
}
