package dev.pollard.dom;

import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.TreeObserver;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text inside a subtree. */
final class TextContent {
  private TextContent() {}

  static String get(ParentNode root) {
    if (root.first == root.last && root.first instanceof Text only) {
      return only.data;
    }
    StringBuilder all = new StringBuilder();
    for (Node node = root.first; node != null; node = Traversal.next(node, root)) {
      if (node instanceof Text text) {
        all.append(text.data);
      }
    }
    return all.toString();
  }

  static void set(ParentNode parent, @Nullable String text) {
    Mutation.replaceAll(
        text == null || text.isEmpty() ? null : new Text(parent.document, text), parent);
  }

  /** <a href="https://dom.spec.whatwg.org/#dom-node-normalize">Normalize</a>. */
  static void normalize(Node root) {
    Node node = root.getFirstChild();
    while (node != null) {
      if (isPlainText(node) && ((Text) node).data.isEmpty()) {
        Node empty = node;
        node = Traversal.next(node, root);
        Mutation.remove(empty);
        continue;
      }
      if (isPlainText(node) && isPlainText(node.next)) {
        absorbFollowing((Text) node);
      }
      node = Traversal.next(node, root);
    }
  }

  private static void absorbFollowing(Text into) {
    List<Text> run = new ArrayList<>();
    StringBuilder rest = new StringBuilder();
    for (Node node = into.next; node != null && isPlainText(node); node = node.next) {
      run.add((Text) node);
      rest.append(((Text) node).data);
    }
    int offset = into.getLength();
    if (!rest.isEmpty()) {
      into.appendData(rest.toString());
    }
    for (Text from : run) {
      for (TreeObserver observer : into.document.state.observers()) {
        observer.textMerged(into, from, offset);
      }
      offset += from.getLength();
      Mutation.remove(from);
    }
  }

  private static boolean isPlainText(@Nullable Node node) {
    return node != null && node.getNodeType() == Node.TEXT_NODE;
  }
}
