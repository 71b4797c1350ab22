package dev.pollard.html.user;

import dev.pollard.dom.Element;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.css.values.Colors;
import dev.pollard.html.internal.editing.Edit;
import dev.pollard.html.internal.editing.EditKind;
import dev.pollard.html.internal.editing.Editor;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.internal.forms.Inputs;
import dev.pollard.html.internal.forms.NumericValue;
import dev.pollard.html.internal.forms.UserEdits;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.html.internal.forms.values.ValueScale;

/** Gives a field its whole value at once. */
final class Filling {
  private Filling() {}

  static void fill(TextControl control, String value) {
    HTMLElement element = control.asElement();
    if (control instanceof HTMLInputElement input && !holds(input, value)) {
      throw Reach.unfit("fill", input, "cannot hold \"" + value + "\"");
    }
    Focus.focus(element);
    if (control instanceof HTMLInputElement input && !Inputs.typeOf(input).isTypedInto()) {
      pick(input, value);
      return;
    }
    replaceAll(element, value, EditKind.PASTE);
  }

  /** Replaces all that a field or an editing host holds. */
  static void replaceAll(Element element, String text, EditKind kind) {
    Editor editor = Editor.of(element);
    if (editor != null) {
      editor.selectAll();
      editor.performForUser(new Edit(text.isEmpty() ? EditKind.DELETE_BACKWARD : kind, text));
    }
  }

  static void step(HTMLInputElement input, int count) {
    String stepped = NumericValue.afterSteps(input, count);
    if (stepped != null) {
      pick(input, stepped);
    }
  }

  private static boolean holds(HTMLInputElement input, String value) {
    InputType type = Inputs.typeOf(input);
    ValueScale scale = type.scale();
    if (scale == null) {
      return type != InputType.COLOR || Colors.toRgb(value) >= 0;
    }
    return scale.parse(value) != null || (value.isEmpty() && type.isField());
  }

  private static void pick(HTMLInputElement input, String value) {
    String old = input.getValue();
    input.setValue(value);
    if (!input.getValue().equals(old)) {
      UserEdits.finish(input);
    }
  }
}
