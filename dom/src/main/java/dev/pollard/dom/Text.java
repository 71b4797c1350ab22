package dev.pollard.dom;

import dev.pollard.dom.internal.SlotAssignment;
import dev.pollard.dom.internal.TreeObserver;
import org.jspecify.annotations.Nullable;

/** A run of text. It holds characters, never markup. */
public sealed class Text extends CharacterData permits CDATASection {
  Text(Document document, String data) {
    super(document, data);
  }

  @Override
  public int getNodeType() {
    return TEXT_NODE;
  }

  @Override
  public String getNodeName() {
    return "#text";
  }

  /** Moves the text from the offset on into a new next sibling, and returns that. */
  public final Text splitText(int offset) {
    int count = clamp("splitText", offset, -1);
    Text tail = copy(document);
    tail.data = data.substring(offset);
    if (parent != null) {
      Mutation.insert(tail, parent, next);
      for (TreeObserver observer : document.state.observers()) {
        observer.textSplit(this, tail, offset);
      }
    }
    deleteData(offset, count);
    return tail;
  }

  /** The data of this node and of the text nodes that adjoin it. */
  public final String getWholeText() {
    Text start = this;
    while (start.previous instanceof Text earlier) {
      start = earlier;
    }
    StringBuilder whole = new StringBuilder();
    for (Node node = start; node instanceof Text text; node = node.next) {
      whole.append(text.data);
    }
    return whole.toString();
  }

  /** The slot of an open shadow tree that shows this text, or null. */
  public final @Nullable Element getAssignedSlot() {
    return SlotAssignment.openSlotOf(this);
  }

  @Override
  Text copy(Document owner) {
    return new Text(owner, data);
  }
}
