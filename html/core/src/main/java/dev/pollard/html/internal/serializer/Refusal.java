package dev.pollard.html.internal.serializer;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.webidl.DOMException;
import java.util.ArrayDeque;
import java.util.Deque;

/** The error for a node that cannot be written, which names it by its nearest ancestors. */
final class Refusal {
  private Refusal() {}

  static DOMException of(Node node, String fault) {
    Deque<String> path = new ArrayDeque<>();
    for (Node n = node;
        n != null && !(n instanceof Document) && path.size() < 8;
        n = Traversal.parentOrHost(n)) {
      path.push(
          n instanceof Element e
              ? e.getLocalName() + (e.getId().isEmpty() ? "" : "#" + e.getId())
              : n.getNodeName());
    }
    return new DOMException(
        "serialize: " + String.join(" > ", path) + " " + fault, DOMException.INVALID_STATE_ERROR);
  }
}
