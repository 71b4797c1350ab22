package dev.pollard.html.internal.forms;

import dev.pollard.events.internal.Events;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.SelectionMode;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.browsing.ElementTasks;
import dev.pollard.html.internal.browsing.SelectionChanges;
import dev.pollard.webidl.DOMException;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#textFieldSelection">selection</a> in an input or a
 * textarea, or its cursor if the ends are equal. As in browsers outside macOS, it always has a
 * direction.
 */
public record TextSelection(int start, int end, String direction) {

  private static final TextSelection INITIAL = new TextSelection(0, 0, "forward");

  public static TextSelection of(TextControl control) {
    TextSelection selection = InputState.read(control.asElement()).selection;
    return selection == null ? INITIAL : selection;
  }

  /** Whether a program can see the control's selection. */
  public static boolean applies(TextControl control) {
    return !(control instanceof HTMLInputElement input) || Inputs.typeOf(input).hasSelection();
  }

  /** The selection, for an operation that needs a program to be able to see it. */
  public static TextSelection require(TextControl control, String operation) {
    if (!applies(control)) {
      throw Inputs.notForType(operation, control.getType(), "has no selection");
    }
    return of(control);
  }

  /**
   * <a href="https://html.spec.whatwg.org/#set-the-selection-range">Sets the selection range</a>.
   * Offsets are unsigned, as they come from script.
   */
  public static void set(TextControl control, int start, int end, @Nullable String direction) {
    if (store(control, start, end, direction)) {
      HTMLElement element = control.asElement();
      ElementTasks.queue(element, () -> Events.fire(element, "select", Events.BUBBLES));
    }
  }

  /** Puts the cursor somewhere, which fires no {@code select} event. */
  public static void collapse(TextControl control, int offset) {
    store(control, offset, offset, null);
  }

  public static void moveToEnd(TextControl control) {
    collapse(control, Integer.MAX_VALUE);
  }

  public static void setStart(TextControl control, int start) {
    TextSelection old = require(control, "selectionStart");
    set(control, start, Math.max(old.end, atMost(start, Integer.MAX_VALUE)), old.direction);
  }

  public static void setEnd(TextControl control, int end) {
    TextSelection old = require(control, "selectionEnd");
    set(control, old.start, end, old.direction);
  }

  public static void setDirection(TextControl control, @Nullable String direction) {
    TextSelection old = require(control, "selectionDirection");
    set(control, old.start, old.end, direction);
  }

  /** <a href="https://html.spec.whatwg.org/#dom-textarea/input-setrangetext">Replaces</a> text. */
  public static void setRangeText(
      TextControl control, String replacement, int start, int end, SelectionMode mode) {
    TextSelection old = require(control, "setRangeText");
    if (Integer.compareUnsigned(start, end) > 0) {
      throw new DOMException(
          "setRangeText: start %s is after end %s"
              .formatted(Integer.toUnsignedString(start), Integer.toUnsignedString(end)),
          DOMException.INDEX_SIZE_ERROR);
    }
    String value = ControlValue.of(control);
    int from = atMost(start, value.length());
    int to = atMost(end, value.length());
    String replaced = value.substring(0, from) + replacement + value.substring(to);
    ControlValue.replace(control, ControlValue.sanitize(control, replaced));
    int newEnd = from + replacement.length();
    switch (mode) {
      case SELECT -> set(control, from, newEnd, null);
      case START -> set(control, from, from, null);
      case END -> set(control, newEnd, newEnd, null);
      case PRESERVE ->
          set(
              control,
              old.start > to ? old.start + newEnd - to : Math.min(old.start, from),
              old.end > to ? old.end + newEnd - to : old.end > from ? newEnd : old.end,
              null);
    }
  }

  /** Keeps the selection within a value that may have become shorter. */
  static void clamp(TextControl control) {
    TextSelection selection = InputState.read(control.asElement()).selection;
    if (selection != null) {
      store(control, selection.start, selection.end, selection.direction);
    }
  }

  private static boolean store(
      TextControl control, int start, int end, @Nullable String direction) {
    int last = atMost(end, ControlValue.shownText(control).length());
    String known = "backward".equals(direction) ? "backward" : "forward";
    TextSelection selection = new TextSelection(atMost(start, last), last, known);
    if (selection.equals(of(control))) {
      return false;
    }
    InputState.edit(control.asElement()).selection = selection;
    SelectionChanges.schedule(control.asElement());
    return true;
  }

  private static int atMost(int unsigned, int limit) {
    return Integer.compareUnsigned(unsigned, limit) < 0 ? unsigned : limit;
  }
}
