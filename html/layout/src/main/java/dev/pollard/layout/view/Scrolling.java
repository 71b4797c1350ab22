package dev.pollard.layout.view;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.browsing.AnimationFrames;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.position.ScrollOffset;
import dev.pollard.layout.position.ScrollableOverflow;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.BoxStyle;
import dev.pollard.layout.tree.BoxTree;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://drafts.csswg.org/cssom-view/#scrolling">Scrolls</a> elements and viewports. A
 * document stands for its viewport.
 */
public final class Scrolling {
  /**
   * An element to be scrolled into view, once that can make a difference to anybody.
   *
   * @param start the scrolling to a fragment that was put off earlier, which says where the
   *     shortest way starts
   */
  private record Reveal(Element element, boolean toTop, @Nullable Reveal start) {
    void perform() {
      if (start != null) {
        start.perform();
      }
      ScrollIntoView.scroll(
          element, toTop ? "start" : ScrollIntoView.IF_HIDDEN, "nearest", ScrollBehavior.INSTANT);
    }
  }

  private static final SparseField<Document, Reveal> PUT_OFF = new SparseField<>();

  private Scrolling() {}

  /**
   * The <a href="https://drafts.csswg.org/cssom-view/#dom-document-scrollingelement">element whose
   * scroll position</a> is the viewport's.
   */
  public static @Nullable Element scrollingElement(Document document) {
    if (Tree.state(document).mode != DocumentState.Mode.QUIRKS) {
      return document.getDocumentElement();
    }
    Element body = document.getBody();
    Box box = body == null ? null : Geometry.boxOf(body);
    return (box != null && box.isScrollContainer()) || !Tree.is(body, "body") ? null : body;
  }

  /** What the scrolling members of an element act on: itself, or its document. */
  public static Node subjectOf(Element element) {
    boolean candidate = element.getParentNode() instanceof Document || Tree.is(element, "body");
    return candidate && element == scrollingElement(Tree.document(element))
        ? Tree.document(element)
        : element;
  }

  public static ScrollOffset offsetOf(Node subject) {
    catchUp(Tree.document(subject));
    Box box = ScrollOffset.isScrolled(subject) ? Geometry.settledBox(subject) : null;
    return box == null ? ScrollOffset.ZERO : ScrollOffset.of(box);
  }

  /** The area whose size {@code scrollWidth} and {@code scrollHeight} give. */
  public static Rect areaOf(Node subject) {
    Box box = Geometry.settledBox(subject);
    if (box == null || box.kind.isFragmented()) {
      return Rect.EMPTY;
    }
    Rect area = ScrollableOverflow.areaOf(box);
    return box.kind == BoxKind.TABLE ? area.union(box.bounds()) : area;
  }

  public static void scrollTo(Node subject, double x, double y, ScrollBehavior behavior) {
    scrollTo(subject, x, y, behavior, /* onward= */ false);
  }

  public static void scrollBy(Node subject, double dx, double dy, ScrollBehavior behavior) {
    ScrollOffset offset = offsetOf(subject);
    scrollTo(subject, offset.x() + dx, offset.y() + dy, behavior, /* onward= */ true);
  }

  private static void scrollTo(
      Node subject, double x, double y, ScrollBehavior behavior, boolean onward) {
    SmoothScroll.cancel(subject);
    if (subject instanceof Document document) {
      PUT_OFF.set(document, null);
    } else if (BoxTree.existing(Tree.document(subject)) != null) {
      catchUp(Tree.document(subject));
    }
    // Shortcut: many pages scroll to the top that never ask for a size, and that needs no layout.
    Box box =
        x == 0 && y == 0 && !ScrollOffset.isScrolled(subject) ? null : Geometry.settledBox(subject);
    if (box != null) {
      scroll(box, x, y, behavior, onward);
    }
  }

  /**
   * Scrolls a settled box if it can be scrolled, and returns the offset that it has or is going to.
   *
   * @param onward whether it is scrolled by a distance rather than to a place
   */
  static ScrollOffset scroll(Box box, double x, double y, ScrollBehavior behavior, boolean onward) {
    if (box.node == null || box.pseudo != null || !box.isScrollContainer()) {
      return ScrollOffset.ZERO;
    }
    SmoothScroll.cancel(box.node);
    ScrollOffset from = ScrollOffset.of(box);
    ScrollOffset to = ScrollSnap.destination(box, new ScrollOffset(x, y).within(box), onward);
    Page page = Page.of(box.node);
    if (page != null && !to.equals(from) && behavior.animates(box)) {
      SmoothScroll.start(page, box.node, from, to);
    } else {
      move(box, to);
    }
    return to;
  }

  static void move(Box box, ScrollOffset to) {
    Node subject = Objects.requireNonNull(box.node);
    if (!ScrollOffset.of(box).equals(ScrollOffset.set(box, to))) {
      ScrollEvents.queue(subject);
      BoxTree.of(Tree.document(subject)).tellWatchers();
    }
  }

  /** The style that says how a box scrolls. For the viewport, that is the root's. */
  static BoxStyle styleOf(Box box) {
    return box.parent == null && !box.children.isEmpty() ? box.children.get(0).style : box.style;
  }

  /** The part of a scroll container that its {@code scroll-padding} leaves for showing things. */
  static Rect viewOf(Box box) {
    Rect port = box.paddingBox();
    return styleOf(box).scrollPadding().resolve(port.width(), port.height()).inside(port);
  }

  /** Scrolls the nearest box around the element that a person could move that way. */
  static void scrollAround(Element element, double dx, double dy) {
    catchUp(Tree.document(element));
    for (Box box = Geometry.settledBox(element); box != null; box = box.container) {
      ScrollOffset offset = ScrollOffset.of(box);
      double x = offset.x() + (takesWheel(box, "overflow-x") ? dx : 0);
      double y = offset.y() + (takesWheel(box, "overflow-y") ? dy : 0);
      if (!scroll(box, x, y, ScrollBehavior.INSTANT, /* onward= */ true).equals(offset)) {
        return;
      }
    }
    Element frame = Geometry.frameOf(Tree.document(element));
    if (frame != null) {
      scrollAround(frame, dx, dy);
    }
  }

  private static boolean takesWheel(Box box, String overflow) {
    Stream<Box> deciding =
        box.parent != null
            ? Stream.of(box)
            : box.children.stream()
                .flatMap(root -> Stream.concat(Stream.of(root), root.children.stream()))
                .filter(each -> each.lendsOverflow);
    return deciding
        .map(each -> each.style.computed.value(overflow))
        .noneMatch(value -> value.equals("hidden") || value.equals("clip"));
  }

  /**
   * Scrolls to a fragment's target or a focused element. A page that nobody measures or watches is
   * not laid out for this.
   */
  static void reveal(Element element, boolean toTop) {
    Document document = Tree.document(element);
    Page page = Page.of(document);
    Reveal earlier = PUT_OFF.get(document);
    Reveal toFragment = earlier == null || earlier.toTop() ? earlier : earlier.start();
    PUT_OFF.set(document, new Reveal(element, toTop, toTop ? null : toFragment));
    boolean noticed =
        BoxTree.existing(document) != null
            || (toTop && page != null && Events.hasListener(page.window(), "scroll"));
    if (noticed && (toTop || page == null)) {
      catchUp(document);
    } else if (noticed && page != null && earlier == null) {
      AnimationFrames.of(page).beforeNextFrame(() -> catchUp(document));
    }
  }

  static Runnable keepPosition(Document document) {
    ScrollOffset offset = ScrollOffset.lastOf(document);
    Reveal reveal = PUT_OFF.get(document);
    return () -> {
      scrollTo(document, offset.x(), offset.y(), ScrollBehavior.INSTANT);
      PUT_OFF.set(document, reveal);
    };
  }

  /** Does any scrolling that has been put off. */
  static void catchUp(Document document) {
    Reveal reveal = PUT_OFF.get(document);
    if (reveal != null) {
      PUT_OFF.set(document, null);
      reveal.perform();
    }
  }
}
