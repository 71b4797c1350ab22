package dev.pollard.html.internal.editing;

import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.range.BoundaryPoint;
import dev.pollard.dom.internal.range.Span;
import dev.pollard.html.css.Styles;
import dev.pollard.html.internal.editing.Piece.Kind;
import dev.pollard.html.internal.elements.GlobalAttributes;
import dev.pollard.webidl.internal.Ascii;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The content of an element as a reader sees it: a sequence of {@link Piece}s. It remembers the
 * styles that it has looked at, so one flow serves one edit.
 */
final class Flow {
  private static final Set<String> OBJECTS =
      Set.copyOf(
          Ascii.split(
              "audio canvas embed hr iframe img input math meter object progress select svg textarea video"));

  private static final Pattern NOT_A_BLOCK = Pattern.compile("inline.*|contents|none|ruby.*|math");
  private static final Set<String> KEEP_SPACES = Set.of("pre", "pre-wrap", "break-spaces");

  final Element root;
  private final Map<Element, String> displays = new HashMap<>();
  private final Map<Element, String> whiteSpaces = new HashMap<>();

  Flow(Element root) {
    this.root = root;
  }

  /** The flow of the editing host around a node, or else of its whole tree. */
  static Flow around(Node node) {
    Element root = Editor.hostOf(node);
    if (root == null) {
      root = elementOf(node);
      while (root.getParentElement() != null && !Tree.is(root, "body")) {
        root = root.getParentElement();
      }
    }
    return new Flow(root);
  }

  /** The node if it is an element, or else the element that it is in or stands for. */
  static Element elementOf(Node node) {
    if (node instanceof Element element) {
      return element;
    }
    Node parent = Traversal.parentOrHost(node);
    return parent != null
        ? elementOf(parent)
        : Objects.requireNonNull(Tree.document(node).getDocumentElement());
  }

  static BoundaryPoint beside(Node node, boolean after) {
    return after ? BoundaryPoint.after("edit", node) : BoundaryPoint.before("edit", node);
  }

  static BoundaryPoint edgeOf(Node node, boolean end) {
    return end ? BoundaryPoint.endOf(node) : new BoundaryPoint(node, 0);
  }

  boolean isBlock(Node node) {
    return node == root
        || (node instanceof Element element && !NOT_A_BLOCK.matcher(displayOf(element)).matches());
  }

  /** The nearest block that is or holds the node. */
  Element blockOf(Node node) {
    Element block = elementOf(node);
    while (!isBlock(block)) {
      block = Objects.requireNonNull(block.getParentElement());
    }
    return block;
  }

  boolean isObject(Node node) {
    return node instanceof Element element
        && (OBJECTS.contains(element.getLocalName())
            || GlobalAttributes.contentEditable(element).equals("false"));
  }

  boolean keepsSpaces(Node node) {
    return KEEP_SPACES.contains(whiteSpaceOf(node))
        || GlobalAttributes.contentEditable(root).equals("plaintext-only");
  }

  boolean keepsLineFeeds(Node node) {
    return keepsSpaces(node) || whiteSpaceOf(node).equals("pre-line");
  }

  /** The next piece that shows. White space at the edge of a line does not. */
  Piece next(BoundaryPoint point, boolean forward) {
    Piece first = step(point, forward);
    if (first.kind() != Kind.SPACE) {
      return first;
    }
    Piece last = first;
    Piece after = first;
    while (after.kind() == Kind.SPACE) {
      last = after;
      after = step(after.far(), forward);
    }
    return after.isContent() && pastSpaces(point, !forward).isContent()
        ? new Piece(Kind.SPACE, first.near(), last.far())
        : after;
  }

  /** Whether a piece, found going forward, is a break that only props its line open. */
  boolean isPlaceholder(Piece piece) {
    return piece.kind() == Kind.BREAK && next(piece.far(), true).isEdge();
  }

  /** Whether nothing shows between a point and the end of its block or the next block. */
  boolean endsParagraph(BoundaryPoint point) {
    Piece ahead = next(point, true);
    return ahead.isEdge() || isPlaceholder(ahead);
  }

  /** The next place where a caret can be, or null at the end. */
  @Nullable BoundaryPoint neighbour(BoundaryPoint point, boolean forward) {
    Piece piece = next(point, forward);
    if (forward && isPlaceholder(piece)) {
      piece = next(piece.far(), true);
    }
    if (!piece.isEdge()) {
      return piece.far();
    }
    while (piece.isEdge() && piece.kind() != Kind.END) {
      piece = next(piece.far(), forward);
    }
    if (piece.kind() == Kind.END) {
      return null;
    }
    return !forward && piece.kind() == Kind.BREAK ? piece.far() : piece.near();
  }

  /** Of the points that look like this one, that which touches the content before it. */
  BoundaryPoint upstream(BoundaryPoint point) {
    BoundaryPoint at = point;
    while (true) {
      Piece behind = next(at, false);
      Piece ahead = next(at, true);
      if (behind.isContent()) {
        return behind.near();
      } else if (!ahead.isEdge()) {
        return ahead.near();
      } else if (ahead.kind() == Kind.ENTRANCE) {
        at = ahead.far();
      } else if (behind.kind() == Kind.ENTRANCE || behind.kind() == Kind.BREAK) {
        at = behind.far();
      } else {
        return at;
      }
    }
  }

  /** As {@link #upstream}, but touching the content after it. */
  BoundaryPoint downstream(BoundaryPoint point) {
    BoundaryPoint at = upstream(point);
    Piece ahead = next(at, true);
    return ahead.isEdge() ? at : ahead.near();
  }

  /** The span without what does not show at its ends. */
  Span tighten(Span span) {
    BoundaryPoint start = downstream(span.start());
    BoundaryPoint end = upstream(span.end());
    return start.positionTo(end) < 0 ? new Span(start, end) : new Span(end, end);
  }

  /** The text of a span as it is copied, with a line feed between blocks. */
  String textOf(Span span) {
    StringBuilder text = new StringBuilder();
    boolean pastEdge = false;
    for (Piece piece = next(span.start(), true);
        piece.kind() != Kind.END && piece.near().positionTo(span.end()) < 0;
        piece = next(piece.far(), true)) {
      if (piece.isEdge()) {
        pastEdge = !text.isEmpty();
        continue;
      }
      text.append(pastEdge ? "\n" : "");
      pastEdge = false;
      switch (piece.kind()) {
        case CHARACTER -> text.append(characterOf(piece).replace('\u00a0', ' '));
        case SPACE -> text.append(' ');
        default -> text.append(piece.kind() == Kind.BREAK && !isPlaceholder(piece) ? "\n" : "");
      }
    }
    return text.toString();
  }

  static String characterOf(Piece piece) {
    int one = piece.near().offset();
    int other = piece.far().offset();
    return ((Text) piece.node()).getData().substring(Math.min(one, other), Math.max(one, other));
  }

  private Piece pastSpaces(BoundaryPoint point, boolean forward) {
    Piece piece = step(point, forward);
    while (piece.kind() == Kind.SPACE) {
      piece = step(piece.far(), forward);
    }
    return piece;
  }

  /** The next piece, whether it shows or not. */
  private Piece step(BoundaryPoint point, boolean forward) {
    Node parent = point.node();
    Node node;
    if (parent instanceof Text text && point.offset() != (forward ? text.getLength() : 0)) {
      return inText(text, point.offset(), forward);
    } else if (parent instanceof CharacterData) {
      node = sibling(parent, forward);
      parent = parent.getParentNode();
    } else {
      node =
          forward || point.offset() > 0
              ? parent.getChildNodes().item(point.offset() - (forward ? 0 : 1))
              : null;
    }
    while (parent != null && (node != null || parent != root)) {
      if (node == null) {
        if (isBlock(parent)) {
          return new Piece(Kind.EXIT, point, beside(parent, forward));
        }
        node = sibling(parent, forward);
        parent = parent.getParentNode();
      } else if (node instanceof Text text && text.getLength() > 0) {
        return inText(text, forward ? 0 : text.getLength(), forward);
      } else if (!(node instanceof Element element) || displayOf(element).equals("none")) {
        node = sibling(node, forward);
      } else if (Tree.is(node, "br") || isObject(node)) {
        return new Piece(
            isObject(node) ? Kind.OBJECT : Kind.BREAK,
            beside(node, !forward),
            beside(node, forward));
      } else if (isBlock(node)) {
        return new Piece(Kind.ENTRANCE, point, edgeOf(node, !forward));
      } else {
        parent = node;
        node = forward ? node.getFirstChild() : node.getLastChild();
      }
    }
    return new Piece(Kind.END, point, point);
  }

  private Piece inText(Text text, int offset, boolean forward) {
    char first = text.getData().charAt(forward ? offset : offset - 1);
    Kind kind = Kind.CHARACTER;
    if (first == '\n' && keepsLineFeeds(text)) {
      kind = Kind.BREAK;
    } else if (Ascii.isWhitespace(first) && !keepsSpaces(text)) {
      kind = Kind.SPACE;
    }
    int far =
        kind == Kind.CHARACTER
            ? Motion.pastCharacter(text.getData(), offset, forward)
            : offset + (forward ? 1 : -1);
    return new Piece(kind, new BoundaryPoint(text, offset), new BoundaryPoint(text, far));
  }

  private static @Nullable Node sibling(Node node, boolean forward) {
    return forward ? node.getNextSibling() : node.getPreviousSibling();
  }

  private String displayOf(Element element) {
    return displays.computeIfAbsent(
        element, key -> Styles.computed(key).getPropertyValue("display"));
  }

  private String whiteSpaceOf(Node node) {
    return whiteSpaces.computeIfAbsent(
        elementOf(node), key -> Styles.computed(key).getPropertyValue("white-space"));
  }
}
