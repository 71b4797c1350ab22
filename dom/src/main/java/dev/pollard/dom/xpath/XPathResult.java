package dev.pollard.dom.xpath;

import dev.pollard.dom.Node;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jaxen.function.BooleanFunction;
import org.jaxen.function.StringFunction;
import org.jspecify.annotations.Nullable;

/**
 * The value of an XPath expression. Only the getters of its {@linkplain #getResultType() type}
 * work; the others throw {@link IllegalArgumentException}. Nodes are always in document order.
 */
public final class XPathResult extends PlatformObject {
  /** Asks for whichever type the expression gives. */
  public static final int ANY_TYPE = 0;

  /** Read with {@link #getNumberValue}. */
  public static final int NUMBER_TYPE = 1;

  /** Read with {@link #getStringValue}. */
  public static final int STRING_TYPE = 2;

  /** Read with {@link #getBooleanValue}. */
  public static final int BOOLEAN_TYPE = 3;

  /** Read with {@link #iterateNext}. */
  public static final int UNORDERED_NODE_ITERATOR_TYPE = 4;

  /** Read with {@link #iterateNext}. */
  public static final int ORDERED_NODE_ITERATOR_TYPE = 5;

  /** Read with {@link #snapshotItem}. */
  public static final int UNORDERED_NODE_SNAPSHOT_TYPE = 6;

  /** Read with {@link #snapshotItem}. */
  public static final int ORDERED_NODE_SNAPSHOT_TYPE = 7;

  /** Read with {@link #getSingleNodeValue}. */
  public static final int ANY_UNORDERED_NODE_TYPE = 8;

  /** Read with {@link #getSingleNodeValue}. */
  public static final int FIRST_ORDERED_NODE_TYPE = 9;

  private final int type;
  private final Object value;
  private final BooleanSupplier documentChanged;
  private int next;

  XPathResult(Node context, Object value, int type) {
    if (type < ANY_TYPE || type > FIRST_ORDERED_NODE_TYPE) {
      throw new DOMException(
          "evaluate: " + type + " is not a result type", DOMException.NOT_SUPPORTED_ERROR);
    }
    this.type = type == ANY_TYPE ? naturalType(value) : type;
    this.value =
        switch (type) {
          case NUMBER_TYPE -> AsNumber.of(value);
          case STRING_TYPE -> StringFunction.evaluate(value, TreeNavigator.INSTANCE);
          case BOOLEAN_TYPE -> BooleanFunction.evaluate(value, TreeNavigator.INSTANCE);
          default -> value;
        };
    boolean iterates =
        this.type == UNORDERED_NODE_ITERATOR_TYPE || type == ORDERED_NODE_ITERATOR_TYPE;
    documentChanged = iterates ? ChangeWatch.start(context) : () -> false;
  }

  private static int naturalType(Object value) {
    if (value instanceof List) {
      return UNORDERED_NODE_ITERATOR_TYPE;
    }
    return value instanceof Number
        ? NUMBER_TYPE
        : value instanceof String ? STRING_TYPE : BOOLEAN_TYPE;
  }

  /** One of this class's constants, never {@link #ANY_TYPE}. */
  public int getResultType() {
    return type;
  }

  /** The value of a result whose type is {@link #NUMBER_TYPE}. */
  public double getNumberValue() {
    return ((Number) read("numberValue", NUMBER_TYPE, NUMBER_TYPE)).doubleValue();
  }

  public String getStringValue() {
    return (String) read("stringValue", STRING_TYPE, STRING_TYPE);
  }

  public boolean getBooleanValue() {
    return (Boolean) read("booleanValue", BOOLEAN_TYPE, BOOLEAN_TYPE);
  }

  /** The first node, or null if there is none. */
  public @Nullable Node getSingleNodeValue() {
    return item(read("singleNodeValue", ANY_UNORDERED_NODE_TYPE, FIRST_ORDERED_NODE_TYPE), 0);
  }

  /** Whether this is an iterator whose document has changed since. */
  public boolean getInvalidIteratorState() {
    return documentChanged.getAsBoolean();
  }

  /**
   * The next node, or null after the last.
   *
   * @throws DOMException {@code InvalidStateError} if the document has changed
   */
  public @Nullable Node iterateNext() {
    Object nodes = read("iterateNext", UNORDERED_NODE_ITERATOR_TYPE, ORDERED_NODE_ITERATOR_TYPE);
    if (getInvalidIteratorState()) {
      throw new DOMException(
          "iterateNext: the document has changed since the expression was evaluated",
          DOMException.INVALID_STATE_ERROR);
    }
    return item(nodes, next++);
  }

  /** The number of nodes in a result of a snapshot type. */
  public int getSnapshotLength() {
    return ((List<?>)
            read("snapshotLength", UNORDERED_NODE_SNAPSHOT_TYPE, ORDERED_NODE_SNAPSHOT_TYPE))
        .size();
  }

  /** The node at the index, or null if there is none. */
  public @Nullable Node snapshotItem(int index) {
    return item(
        read("snapshotItem", UNORDERED_NODE_SNAPSHOT_TYPE, ORDERED_NODE_SNAPSHOT_TYPE), index);
  }

  private Object read(String member, int firstType, int lastType) {
    if (type < firstType || type > lastType) {
      throw new IllegalArgumentException(member + ": a result of type " + type + " has none");
    }
    return value;
  }

  private static @Nullable Node item(Object nodes, int index) {
    List<?> list = (List<?>) nodes;
    return index >= 0 && index < list.size() ? (Node) list.get(index) : null;
  }
}
