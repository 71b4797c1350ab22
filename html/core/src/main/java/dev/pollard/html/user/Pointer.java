package dev.pollard.html.user;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.MouseEvent;
import dev.pollard.events.PointerEvent;
import dev.pollard.events.PointerEventInit;
import dev.pollard.events.WheelEvent;
import dev.pollard.events.WheelEventInit;
import dev.pollard.events.internal.Events;
import dev.pollard.events.internal.PointerPosition;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.browsing.LookAhead;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.html.internal.editing.Caret;
import dev.pollard.html.internal.editing.Editor;
import dev.pollard.html.internal.elements.Dismissal;
import dev.pollard.html.internal.elements.Hovering;
import dev.pollard.html.internal.elements.PointerCapture;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.internal.focus.FocusableAreas;
import dev.pollard.html.internal.forms.TextSelection;
import dev.pollard.html.internal.layout.LayoutEngine;
import dev.pollard.html.internal.layout.Layouts;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A mouse, which stays over the element of a document that it was last moved to. */
final class Pointer {
  private static final SparseField<Document, Centre> POSITION = new SparseField<>();
  private static final int MOUSE_ID = 1;

  /** The middle of an element. The page is laid out for it only if a listener asks. */
  private static final class Centre implements PointerPosition {
    private final Element element;
    private @Nullable Rect box;

    Centre(Element element) {
      this.element = element;
    }

    private Rect box() {
      if (box == null) {
        box = Layouts.engine().map(engine -> engine.clientRect(element)).orElse(Rect.EMPTY);
      }
      return box;
    }

    @Override
    public double x() {
      return Math.floor(box().x() + box().width() / 2);
    }

    @Override
    public double y() {
      return Math.floor(box().y() + box().height() / 2);
    }
  }

  private Pointer() {}

  static void moveTo(Element target) {
    Document document = Tree.document(target);
    Element last = Hovering.hoveredIn(document);
    POSITION.set(document, new Centre(target));
    if (last == target) {
      return;
    }
    Hovering.moveTo(target);
    Element from = last != null && last.isConnected() ? last : null;
    List<Element> left = ancestry(from);
    List<Element> entered = ancestry(target);
    Set<Element> shared = new HashSet<>(left);
    shared.retainAll(new HashSet<>(entered));
    left.removeIf(shared::contains);
    entered.removeIf(shared::contains);
    Collections.reverse(entered);
    for (String device : List.of("pointer", "mouse")) {
      if (from != null) {
        fire(from, device + "out", 0, target);
      }
      left.forEach(element -> fire(element, device + "leave", 0, target));
      fire(target, device + "over", 0, from);
      entered.forEach(element -> fire(element, device + "enter", 0, from));
    }
    fire(target, "pointermove", 0, null);
    fire(target, "mousemove", 0, null);
  }

  static void click(Element target) {
    moveTo(target);
    pressAndRelease(target, 1);
  }

  static void doubleClick(Element target) {
    click(target);
    pressAndRelease(target, 2);
    if (takesClicks(target)) {
      fire(target, "dblclick", 2, null);
    }
  }

  /** Turns the wheel over an element, which scrolls unless a listener cancels that. */
  static void wheel(Element target, double dx, double dy) {
    LayoutEngine engine = Layouts.require("scrollBy");
    if (!Double.isFinite(dx) || !Double.isFinite(dy)) {
      throw new IllegalArgumentException("scrollBy: " + dx + ", " + dy + " is no distance");
    }
    stopLookingAhead(target);
    WheelEventInit init =
        WheelEventInit.builder()
            .bubbles(true)
            .cancelable(true)
            .composed(true)
            .view(Tree.state(target).window)
            .deltaX(dx)
            .deltaY(dy)
            .build();
    POSITION.set(Tree.document(target), new Centre(target));
    if (fire(target, new WheelEvent("wheel", init))) {
      engine.scrollAround(target, dx, dy);
    }
  }

  static void scrollIntoView(Element target) {
    LayoutEngine engine = Layouts.require("scrollIntoView");
    if (engine.clientRect(target) == null) {
      throw Reach.refusal("scrollIntoView", target, "is not displayed");
    }
    stopLookingAhead(target);
    engine.reveal(target, true);
  }

  /** Once the user scrolls, a page loads only what comes into view. */
  private static void stopLookingAhead(Element target) {
    Page page = Page.of(target);
    if (page != null) {
      LookAhead.of(page).stop();
    }
  }

  /** Presses the button and lets go. A listener may remove or disable the target on the way. */
  private static void pressAndRelease(Element target, int count) {
    Document document = Tree.document(target);
    PointerCapture.press(document);
    Hovering.setPressed(target, true);
    boolean withMouseEvents = fire(target, "pointerdown", count, null);
    if (!withMouseEvents || !takesClicks(target) || fire(target, "mousedown", count, null)) {
      focusAround(target);
    }
    Hovering.setPressed(target, false);
    Element holder = PointerCapture.holder(document);
    if (holder != null) {
      fire(holder, "gotpointercapture", 0, null);
    }
    release(holder == null ? target : holder, count, withMouseEvents, holder != null);
  }

  private static void release(
      Element target, int count, boolean withMouseEvents, boolean captured) {
    if (target.isConnected()) {
      Dismissal.clicked(target);
      fire(target, "pointerup", count, null);
    }
    PointerCapture.release(Tree.document(target));
    if (captured) {
      fire(target, "lostpointercapture", 0, null);
    }
    if (withMouseEvents && takesClicks(target)) {
      fire(target, "mouseup", count, null);
    }
    if (takesClicks(target)) {
      fire(target, "click", count, null);
    }
  }

  private static boolean takesClicks(Element target) {
    return target.isConnected() && Reach.disabledControlAround(target) == null;
  }

  private static void focusAround(Element target) {
    Element area =
        ancestry(target).stream()
            .map(FocusableAreas::areaFor)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (area instanceof TextControl field) {
      // A click has no place in the text, so it counts as one in the empty room after it.
      TextSelection.moveToEnd(field);
    }
    if (area != null && area == Editor.hostOf(target)) {
      Caret.moveToEndOf(target);
    }
    Focus.moveTo(Tree.document(target), area);
  }

  private static List<Element> ancestry(@Nullable Element start) {
    List<Element> elements = new ArrayList<>();
    for (Node node = start; node != null; node = FlatTree.parent(node)) {
      if (node instanceof Element element) {
        elements.add(element);
      }
    }
    return elements;
  }

  private static boolean fire(Element target, String type, int count, @Nullable Element related) {
    boolean travels = !type.endsWith("enter") && !type.endsWith("leave");
    boolean ofPointer = type.contains("pointer");
    boolean down = type.endsWith("down");
    PointerEventInit init =
        PointerEventInit.builder()
            .bubbles(travels)
            .cancelable(travels)
            .composed(travels)
            .view(Tree.state(target).window)
            .relatedTarget(related)
            .detail(ofPointer ? 0 : count)
            .button(ofPointer && count == 0 ? -1 : 0)
            .buttons(down ? 1 : 0)
            .pressure(down ? 0.5 : 0)
            .pointerId(MOUSE_ID)
            .pointerType("mouse")
            .isPrimary(ofPointer)
            .build();
    boolean isPointerEvent = ofPointer || type.equals("click");
    return fire(target, isPointerEvent ? new PointerEvent(type, init) : new MouseEvent(type, init));
  }

  private static boolean fire(Element target, MouseEvent event) {
    PointerPosition.OF_EVENT.set(event, POSITION.get(Tree.document(target)));
    return Events.fire(target, event);
  }
}
