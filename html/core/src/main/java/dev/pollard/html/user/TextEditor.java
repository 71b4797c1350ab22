package dev.pollard.html.user;

import dev.pollard.dom.Element;
import dev.pollard.events.InputEvent;
import dev.pollard.events.InputEventInit;
import dev.pollard.events.internal.Events;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.forms.Constraints;
import dev.pollard.html.internal.forms.ControlValue;
import dev.pollard.html.internal.forms.Inputs;
import dev.pollard.html.internal.forms.TextSelection;
import dev.pollard.html.internal.forms.UserEdits;
import dev.pollard.html.internal.forms.values.Lines;
import org.jspecify.annotations.Nullable;

/** Edits the text of a field at its selection, as keys do. */
final class TextEditor {
  private static final String NUMBER_CHARACTERS = "0123456789+-.eE";

  private final TextControl control;

  private TextEditor(TextControl control) {
    this.control = control;
  }

  /** The editor of a field that a user can type into now, or null for any other element. */
  static @Nullable TextEditor of(Element element) {
    boolean takesText =
        !(element instanceof HTMLInputElement input) || Inputs.typeOf(input).isTypedInto();
    return element instanceof TextControl control && takesText && Constraints.isMutable(control)
        ? new TextEditor(control)
        : null;
  }

  /** Fires {@code beforeinput}, and returns whether the edit may go ahead. */
  boolean announce(String inputType, @Nullable String data) {
    return fire("beforeinput", inputType, data);
  }

  void selectAll() {
    TextSelection.set(control, 0, Integer.MAX_VALUE, null);
  }

  /** Replaces the selection with as much of the text as the field takes. */
  void insert(String text, String inputType) {
    boolean isBreak = inputType.equals("insertLineBreak");
    if (announce(inputType, isBreak ? null : text)) {
      TextSelection selection = TextSelection.of(control);
      String accepted = accepted(text, selection.end() - selection.start());
      if (!accepted.isEmpty()) {
        replace(selection.start(), selection.end(), accepted);
        fire("input", inputType, isBreak ? null : accepted);
      }
    }
  }

  /** Deletes the selection, or else the character on one side of the cursor. */
  void delete(boolean forward) {
    String inputType = forward ? "deleteContentForward" : "deleteContentBackward";
    if (announce(inputType, null)) {
      TextSelection selection = TextSelection.of(control);
      int start = selection.start();
      int end = selection.end() > start ? selection.end() : beside(start, forward);
      if (start != end) {
        replace(Math.min(start, end), Math.max(start, end), "");
        fire("input", inputType, null);
      }
    }
  }

  /** Moves the cursor as an arrow, Home or End does; with Shift, the selection's loose end. */
  void move(Key key) {
    TextSelection selection = TextSelection.of(control);
    boolean backward = selection.direction().equals("backward");
    int anchor = backward ? selection.end() : selection.start();
    int cursor = backward ? selection.start() : selection.end();
    boolean collapses = !key.holds("Shift") && anchor != cursor;
    String text = ControlValue.shownText(control);
    int target =
        switch (key.name()) {
          case "ArrowLeft" -> collapses ? selection.start() : beside(cursor, false);
          case "ArrowRight" -> collapses ? selection.end() : beside(cursor, true);
          case "Home" -> key.isShortcut() ? 0 : text.lastIndexOf('\n', cursor - 1) + 1;
          default -> key.isShortcut() ? text.length() : (text + '\n').indexOf('\n', cursor);
        };
    if (key.holds("Shift")) {
      String direction = target < anchor ? "backward" : "forward";
      TextSelection.set(control, Math.min(anchor, target), Math.max(anchor, target), direction);
    } else {
      TextSelection.collapse(control, target);
    }
  }

  private int beside(int offset, boolean forward) {
    String text = ControlValue.shownText(control);
    boolean atEdge = offset == (forward ? text.length() : 0);
    return atEdge ? offset : text.offsetByCodePoints(offset, forward ? 1 : -1);
  }

  private String accepted(String text, int replacedLength) {
    if (control.getType().equals("number")) {
      return text.chars().allMatch(c -> NUMBER_CHARACTERS.indexOf(c) >= 0) ? text : "";
    }
    String lines = Lines.withLf(text);
    String fitting = control instanceof HTMLInputElement ? lines.replace('\n', ' ') : lines;
    int kept = ControlValue.shownText(control).length() - replacedLength;
    int room = Math.max(0, control.getMaxLength() - kept);
    if (control.getMaxLength() < 0 || fitting.length() <= room) {
      return fitting;
    }
    boolean splitsPair = room > 0 && Character.isLowSurrogate(fitting.charAt(room));
    return fitting.substring(0, splitsPair ? room - 1 : room);
  }

  private void replace(int start, int end, String replacement) {
    String text = ControlValue.shownText(control);
    UserEdits.begin(control);
    ControlValue.setByUser(control, text.substring(0, start) + replacement + text.substring(end));
    TextSelection.collapse(control, start + replacement.length());
  }

  private boolean fire(String type, String inputType, @Nullable String data) {
    InputEventInit init =
        InputEventInit.builder()
            .bubbles(true)
            .composed(true)
            .cancelable(type.equals("beforeinput"))
            .inputType(inputType)
            .data(data)
            .build();
    return Events.fire(control.asElement(), new InputEvent(type, init));
  }
}
