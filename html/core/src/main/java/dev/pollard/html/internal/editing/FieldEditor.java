package dev.pollard.html.internal.editing;

import dev.pollard.dom.StaticRange;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.forms.Constraints;
import dev.pollard.html.internal.forms.ControlValue;
import dev.pollard.html.internal.forms.Inputs;
import dev.pollard.html.internal.forms.TextSelection;
import dev.pollard.html.internal.forms.UserEdits;
import dev.pollard.html.internal.forms.values.Lines;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Edits the value of an input or a textarea. */
final class FieldEditor extends Editor {
  private static final String NUMBER_CHARACTERS = "0123456789+-.eE";

  private final TextControl control;

  private FieldEditor(TextControl control) {
    super(control.asElement());
    this.control = control;
  }

  /** The editor of a field that a user can type into now, or else null. */
  static @Nullable FieldEditor of(TextControl control) {
    boolean takesText =
        !(control instanceof HTMLInputElement input) || Inputs.typeOf(input).isTypedInto();
    return takesText && Constraints.isMutable(control) ? new FieldEditor(control) : null;
  }

  @Override
  public boolean isRich() {
    return false;
  }

  @Override
  public void selectAll() {
    TextSelection.set(control, 0, Integer.MAX_VALUE, null);
  }

  @Override
  public void move(Motion motion, boolean forward, boolean extend) {
    TextSelection selection = TextSelection.of(control);
    boolean backward = selection.direction().equals("backward");
    int anchor = backward ? selection.end() : selection.start();
    int cursor = backward ? selection.start() : selection.end();
    int target = motion.inText(ControlValue.shownText(control), cursor, forward);
    if (extend) {
      String direction = target < anchor ? "backward" : "forward";
      TextSelection.set(control, Math.min(anchor, target), Math.max(anchor, target), direction);
    } else if (motion == Motion.CHARACTER && anchor != cursor) {
      TextSelection.collapse(control, forward ? selection.end() : selection.start());
    } else {
      TextSelection.collapse(control, target);
    }
  }

  @Override
  List<StaticRange> targetRanges(Edit edit) {
    return List.of();
  }

  @Override
  @Nullable Edit apply(Edit edit) {
    TextSelection selection = TextSelection.of(control);
    int start = selection.start();
    int end = selection.end();
    EditKind kind = edit.kind();
    if (kind.deletes()) {
      int other =
          end > start
              ? end
              : kind.reach().inText(ControlValue.shownText(control), start, kind.isForward());
      return replace(Math.min(start, other), Math.max(start, other), "") ? edit : null;
    }
    String text =
        switch (kind) {
          case TEXT, PASTE, MARKUP -> edit.value();
          case LINE_BREAK, PARAGRAPH -> control instanceof HTMLInputElement ? "" : "\n";
          default -> "";
        };
    String accepted = accepted(text, end - start);
    boolean erases = kind == EditKind.TEXT && text.isEmpty();
    return (erases || !accepted.isEmpty()) && replace(start, end, accepted)
        ? new Edit(kind, accepted)
        : null;
  }

  /** As much of the text as the field takes. */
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

  private boolean replace(int start, int end, String replacement) {
    if (start == end && replacement.isEmpty()) {
      return false;
    }
    String text = ControlValue.shownText(control);
    UserEdits.begin(control);
    ControlValue.setByUser(control, text.substring(0, start) + replacement + text.substring(end));
    TextSelection.collapse(control, start + replacement.length());
    return true;
  }
}
