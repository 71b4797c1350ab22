package dev.pollard.html.user;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLButtonElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.internal.editing.Edit;
import dev.pollard.html.internal.editing.EditKind;
import dev.pollard.html.internal.editing.Editor;
import dev.pollard.html.internal.elements.Dismissal;
import dev.pollard.html.internal.elements.SyntheticClick;
import dev.pollard.html.internal.forms.FormOwner;
import dev.pollard.html.internal.forms.Inputs;
import dev.pollard.html.internal.forms.SubmitButtons;
import dev.pollard.html.internal.forms.UserEdits;
import dev.pollard.html.internal.forms.values.InputType;
import java.util.Optional;

/** What a browser does with a key when no listener has cancelled its event. */
final class KeyActions {
  private KeyActions() {}

  static void onKeyDown(Element target, Key key) {
    if (key.name().equals("Tab") && !key.isShortcut()) {
      TabOrder.advance(Tree.document(target), key.holds("Shift"));
    } else if (key.name().equals("Escape")) {
      Dismissal.escape(Tree.document(target));
    } else if (key.name().equals("Enter") && target.matches(":any-link")) {
      SyntheticClick.clickForUser(target);
    } else if (!EditingKeys.onKeyDown(target, key)) {
      MovingKeys.onKeyDown(target, key);
    }
  }

  static void onKeyPress(Element target, Key key) {
    Editor editor = Editor.of(target);
    if (!key.name().equals("Enter") && target instanceof HTMLSelectElement select) {
      TypeAhead.type(select, key.name());
    } else if (!key.name().equals("Enter")) {
      EditingKeys.edit(target, new Edit(EditKind.TEXT, key.name()));
    } else if (isButton(target)) {
      SyntheticClick.clickForUser(target);
    } else if (target instanceof HTMLInputElement input) {
      if (editor == null || editor.announce(new Edit(EditKind.LINE_BREAK))) {
        UserEdits.commit(input);
        submitImplicitly(input);
      }
    } else if (editor != null) {
      boolean paragraph = editor.isRich() && !key.holds("Shift");
      editor.performForUser(new Edit(paragraph ? EditKind.PARAGRAPH : EditKind.LINE_BREAK));
    }
  }

  static void onKeyUp(Element target, Key key) {
    boolean checkable =
        target instanceof HTMLInputElement input && Inputs.typeOf(input).isCheckable();
    if (key.name().equals(" ") && (checkable || isButton(target))) {
      SyntheticClick.clickForUser(target);
    }
  }

  private static boolean isButton(Element element) {
    return element instanceof HTMLInputElement input
        ? Inputs.typeOf(input).isButton() || Inputs.is(input, InputType.FILE)
        : element instanceof HTMLButtonElement || Tree.is(element, "summary");
  }

  /** <a href="https://html.spec.whatwg.org/#implicit-submission">Implicit submission</a>. */
  private static void submitImplicitly(HTMLInputElement input) {
    HTMLFormElement form = input.getForm();
    if (form == null) {
      return;
    }
    Optional<HTMLElement> button = SubmitButtons.defaultOf(form);
    if (button.isPresent()) {
      SyntheticClick.clickForUser(button.get());
    } else if (isField(input)
        && FormOwner.controlsOf(form).filter(KeyActions::isField).count() == 1) {
      form.requestSubmit();
    }
  }

  private static boolean isField(Element element) {
    return element instanceof HTMLInputElement input && Inputs.typeOf(input).isField();
  }
}
