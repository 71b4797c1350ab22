package dev.pollard.html.internal.parser;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Tree;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds parsed text to the tree. Text that joins an earlier node is gathered and added at once,
 * since appending each piece would copy the node's data again and again.
 */
final class TextWriter {
  private @Nullable Map<Text, StringBuilder> additions;

  /** Returns whether that took a new node. */
  boolean insert(String data, ParentNode parent, @Nullable Node before) {
    if ((before == null ? parent.getLastChild() : before.getPreviousSibling())
        instanceof Text earlier) {
      additions = additions == null ? new LinkedHashMap<>() : additions;
      additions.computeIfAbsent(earlier, text -> new StringBuilder()).append(data);
      return false;
    }
    Tree.ACCESS.insertParsed(Tree.document(parent).createTextNode(data), parent, before);
    return true;
  }

  /** Completes the element's last text, for the element to read. */
  void flush(Element element) {
    if (additions != null && element.getLastChild() instanceof Text text) {
      StringBuilder addition = additions.remove(text);
      if (addition != null) {
        text.appendData(addition.toString());
      }
    }
  }

  void flush() {
    Map<Text, StringBuilder> all = additions;
    additions = null;
    if (all != null) {
      all.forEach((text, addition) -> text.appendData(addition.toString()));
    }
  }
}
