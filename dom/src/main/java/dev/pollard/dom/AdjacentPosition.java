package dev.pollard.dom;

import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** The four places around an element's tags. */
enum AdjacentPosition {
  BEFOREBEGIN,
  AFTERBEGIN,
  BEFOREEND,
  AFTEREND;

  static AdjacentPosition parse(String operation, String where) {
    for (AdjacentPosition position : values()) {
      if (Ascii.equalsIgnoreCase(position.name(), where)) {
        return position;
      }
    }
    throw new DOMException(
        operation + ": \"" + where + "\" is not beforebegin, afterbegin, beforeend or afterend",
        DOMException.SYNTAX_ERROR);
  }

  /** The parent of what is inserted here. */
  @Nullable ParentNode parent(Element element) {
    return this == AFTERBEGIN || this == BEFOREEND ? element : element.parent;
  }

  /** Returns false if there is no such place. */
  boolean insert(String operation, Element element, Node node) {
    ParentNode parent = parent(element);
    if (parent == null) {
      return false;
    }
    Node child =
        switch (this) {
          case BEFOREBEGIN -> element;
          case AFTERBEGIN -> element.first;
          case BEFOREEND -> null;
          case AFTEREND -> element.next;
        };
    Mutation.preInsert(operation, node, parent, child);
    return true;
  }
}
