package dev.pollard.html.user;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.MouseEvent;
import dev.pollard.events.MouseEventInit;
import dev.pollard.events.PointerEvent;
import dev.pollard.events.PointerEventInit;
import dev.pollard.events.WheelEvent;
import dev.pollard.events.WheelEventInit;
import dev.pollard.events.internal.Events;
import dev.pollard.events.internal.PointerPosition;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.html.internal.editing.Caret;
import dev.pollard.html.internal.editing.Editor;
import dev.pollard.html.internal.editing.Motion;
import dev.pollard.html.internal.elements.Dismissal;
import dev.pollard.html.internal.elements.Hovering;
import dev.pollard.html.internal.elements.PointerCapture;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.internal.focus.FocusableAreas;
import dev.pollard.html.internal.forms.TextSelection;
import dev.pollard.html.internal.layout.LayoutEngine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The events and default actions of a mouse. Its caller says which element it is over. */
final class Mouse {
  private static final int POINTER_ID = 1;
  private static final int MAIN = 0;
  private static final int SECONDARY = 2;

  /** For each button, its bit in an event's {@code buttons}. */
  private static final int[] BITS = {1, 4, 2, 8, 16};

  private final Set<String> modifiers;
  private @Nullable PointerPosition position;
  private int buttons;
  private int clickCount;
  private @Nullable Element pressed;
  private @Nullable Element capturing;

  /** A cancelled {@code pointerdown} turns off mouse events until the button is released. */
  private boolean withMouseEvents = true;

  /** The set is that of the keys which are held down, and may change. */
  Mouse(Set<String> modifiers) {
    this.modifiers = modifiers;
  }

  /** Sets the coordinates of later events. */
  void place(PointerPosition newPosition) {
    position = newPosition;
  }

  void moveOver(Element under) {
    Element target = targetFor(under);
    enter(target);
    fire(target, "pointermove", -1, null);
    if (withMouseEvents) {
      fire(target, "mousemove", -1, null);
    }
  }

  /** Fires the events of leaving and entering, if the mouse was over another element. */
  private void enter(Element target) {
    Element last = Hovering.hoveredIn(Tree.document(target));
    if (last == target) {
      return;
    }
    Hovering.moveTo(target);
    Element from = last != null && last.isConnected() ? last : null;
    List<Element> left = new ArrayList<>(from == null ? List.of() : FlatTree.ancestry(from));
    List<Element> entered = new ArrayList<>(FlatTree.ancestry(target));
    Set<Element> shared = new HashSet<>(left);
    shared.retainAll(new HashSet<>(entered));
    left.removeIf(shared::contains);
    entered.removeIf(shared::contains);
    Collections.reverse(entered);
    for (String device : List.of("pointer", "mouse")) {
      if (from != null) {
        fire(from, device + "out", -1, target);
      }
      left.forEach(element -> fire(element, device + "leave", -1, target));
      fire(target, device + "over", -1, from);
      entered.forEach(element -> fire(element, device + "enter", -1, from));
    }
  }

  /**
   * Presses a button. A listener may remove or disable the target on the way.
   *
   * @param count 2 for the second press of a double click
   * @return false if a listener has cancelled {@code mousedown}
   */
  boolean press(Element target, int button, int count) {
    enter(target);
    boolean first = buttons == 0;
    buttons |= BITS[button];
    clickCount = count;
    pressed = target;
    if (first) {
      PointerCapture.press(Tree.document(target));
      Hovering.setPressed(target, true);
      withMouseEvents = fire(target, "pointerdown", button, null);
    }
    boolean allowed =
        !withMouseEvents || !takesClicks(target) || fire(target, "mousedown", button, null);
    if (allowed) {
      focusAround(target);
    }
    if (button == SECONDARY && target.isConnected()) {
      fire(target, "contextmenu", button, null);
    }
    return allowed;
  }

  /** Lets go of a button. The click goes to what holds both this element and the one pressed. */
  void release(Element under, int button) {
    Element target = targetFor(under);
    Element clicked = capturing != null ? target : commonAncestor(pressed, target);
    boolean withMouseUp = withMouseEvents;
    buttons &= ~BITS[button];
    if (buttons == 0) {
      endPress(target, "pointerup", button);
    }
    if (withMouseUp && takesClicks(target)) {
      fire(target, "mouseup", button, null);
    }
    if (clicked != null && takesClicks(clicked)) {
      fire(clicked, button == MAIN ? "click" : "auxclick", button, null);
      if (button == MAIN && clickCount == 2 && takesClicks(clicked)) {
        fire(clicked, "dblclick", button, null);
      }
    }
  }

  /** Ends a press with no click, as the start of a drag does. */
  void cancel(Element target) {
    buttons = 0;
    endPress(target, "pointercancel", MAIN);
  }

  private void endPress(Element target, String type, int button) {
    Element start = Objects.requireNonNullElse(pressed, target);
    Hovering.setPressed(start, false);
    if (target.isConnected()) {
      if (type.equals("pointerup")) {
        Dismissal.clicked(target);
      }
      fire(target, type, button, null);
    }
    PointerCapture.release(Tree.document(start));
    setCapturing(null);
    pressed = null;
    withMouseEvents = true;
  }

  /** Turns the wheel, which scrolls unless a listener cancels that. */
  void turnWheel(Element target, double dx, double dy, LayoutEngine engine) {
    WheelEventInit.Builder init = WheelEventInit.builder().deltaX(dx).deltaY(dy);
    if (fire(target, new WheelEvent("wheel", describe(init, target).build()))) {
      engine.scrollAround(target, dx, dy);
    }
  }

  /** The element that holds the pointer's capture, or else the one that the mouse is over. */
  private Element targetFor(Element under) {
    setCapturing(pressed == null ? null : PointerCapture.holder(Tree.document(pressed)));
    return Objects.requireNonNullElse(capturing, under);
  }

  private void setCapturing(@Nullable Element holder) {
    Element old = capturing;
    capturing = holder;
    if (old != null && old != holder) {
      fire(old, "lostpointercapture", -1, null);
    }
    if (holder != null && old != holder) {
      fire(holder, "gotpointercapture", -1, null);
    }
  }

  private static @Nullable Element commonAncestor(@Nullable Element first, Element second) {
    if (first == null || !takesClicks(first)) {
      return null;
    }
    Set<Element> around = new HashSet<>(FlatTree.ancestry(first));
    return FlatTree.ancestry(second).stream().filter(around::contains).findFirst().orElse(null);
  }

  private static boolean takesClicks(Element target) {
    return target.isConnected() && Reach.disabledControlAround(target) == null;
  }

  private void focusAround(Element target) {
    Element area =
        FlatTree.ancestry(target).stream()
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
    Page page = Page.of(target);
    Element frame = page == null ? null : page.window().getFrameElement();
    if (area == null && frame != null) {
      Focus.focus(frame);
    }
    Focus.moveTo(Tree.document(target), area);
    Editor editor = area == null || clickCount == 1 ? null : Editor.of(area);
    if (editor != null) {
      editor.move(clickCount == 2 ? Motion.WORD : Motion.LINE_EDGE, false, true);
    }
  }

  /** The button is -1 for an event that is not about one. */
  private boolean fire(Element target, String type, int button, @Nullable Element related) {
    boolean travels = !type.endsWith("enter") && !type.endsWith("leave");
    boolean ofPointer = type.contains("pointer");
    PointerEventInit init =
        describe(PointerEventInit.builder(), target)
            .bubbles(travels)
            .cancelable(travels)
            .composed(travels)
            .relatedTarget(related)
            .detail(ofPointer || button < 0 || type.equals("contextmenu") ? 0 : clickCount)
            .button(ofPointer ? button : Math.max(0, button))
            .pressure(buttons == 0 ? 0 : 0.5)
            .pointerId(POINTER_ID)
            .pointerType("mouse")
            .isPrimary(ofPointer)
            .build();
    boolean isPointerEvent = ofPointer || !(type.startsWith("mouse") || type.equals("dblclick"));
    return fire(target, isPointerEvent ? new PointerEvent(type, init) : new MouseEvent(type, init));
  }

  /** Fills in what all events of the mouse have in common. */
  <B extends MouseEventInit.Builder> B describe(B init, Element target) {
    init.bubbles(true)
        .cancelable(true)
        .composed(true)
        .view(Tree.state(target).window)
        .buttons(buttons)
        .ctrlKey(modifiers.contains("Control"))
        .altKey(modifiers.contains("Alt"))
        .metaKey(modifiers.contains("Meta"))
        .shiftKey(modifiers.contains("Shift"));
    return init;
  }

  boolean fire(Element target, MouseEvent event) {
    PointerPosition.OF_EVENT.set(event, position);
    return Events.fire(target, event);
  }
}
