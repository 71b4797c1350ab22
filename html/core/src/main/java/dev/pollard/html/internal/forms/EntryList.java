package dev.pollard.html.internal.forms;

import dev.pollard.dom.internal.Tree;
import dev.pollard.events.internal.Events;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.file.Blob;
import dev.pollard.html.file.File;
import dev.pollard.html.forms.FormData;
import dev.pollard.html.forms.FormDataEvent;
import dev.pollard.html.forms.FormDataEventInit;
import dev.pollard.html.forms.HTMLButtonElement;
import dev.pollard.html.forms.HTMLDataListElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.forms.HTMLTextAreaElement;
import dev.pollard.html.internal.elements.Directionality;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.html.internal.forms.values.Lines;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#constructing-the-form-data-set">Constructs the entry
 * list</a> of a form.
 */
public final class EntryList {

  private final FormData data = new FormData();
  private final @Nullable HTMLElement submitter;
  private final Encoding encoding;

  private EntryList(@Nullable HTMLElement submitter, Encoding encoding) {
    this.submitter = submitter;
    this.encoding = encoding;
  }

  /** The entries, as the form's {@code formdata} listeners leave them. */
  public static List<Map.Entry<String, Object>> construct(
      HTMLFormElement form, @Nullable HTMLElement submitter, Encoding encoding) {
    if (isUnderConstruction(form)) {
      throw new DOMException(
          "FormData: a formdata listener of "
              + Controls.describe(form)
              + " cannot ask for its data",
          DOMException.INVALID_STATE_ERROR);
    }
    FormState.edit(form).constructingEntries = true;
    try {
      EntryList list = new EntryList(submitter, encoding);
      FormOwner.controlsOf(form).filter(list::takesPart).forEach(list::add);
      FormDataEventInit init =
          FormDataEventInit.builder().bubbles(true).formData(list.data).build();
      Events.fire(form, new FormDataEvent("formdata", init));
      return list.data.entries();
    } finally {
      FormState.edit(form).constructingEntries = false;
    }
  }

  static boolean isUnderConstruction(HTMLFormElement form) {
    return FormState.read(form).constructingEntries;
  }

  private boolean takesPart(HTMLElement control) {
    boolean idle = control instanceof HTMLButtonElement && control != submitter;
    if (control instanceof HTMLInputElement input) {
      InputType type = Inputs.typeOf(input);
      idle = type.isButton() ? input != submitter : type.isCheckable() && !input.getChecked();
    }
    return !idle
        && Controls.isSubmittable(control)
        && !Disabled.isDisabled(control)
        && Walk.ancestor(control, HTMLDataListElement.class) == null;
  }

  private void add(HTMLElement control) {
    String name = Objects.requireNonNullElse(Tree.attribute(control, "name"), "");
    CustomControl custom = CustomControl.of(control);
    if (custom != null) {
      custom.appendTo(data, name);
    } else if (Inputs.is(control, InputType.IMAGE)) {
      // Deviation: every click counts as one at the image's origin.
      String prefix = name.isEmpty() ? "" : name + ".";
      data.append(prefix + "x", "0");
      data.append(prefix + "y", "0");
    } else if (!name.isEmpty()) {
      addValue(control, name);
      addDirection(control);
    }
  }

  private void addValue(HTMLElement control, String name) {
    if (control instanceof HTMLSelectElement select) {
      Options.of(select)
          .filter(option -> option.getSelected() && !Options.isDisabled(option))
          .forEach(option -> data.append(name, option.getValue()));
    } else if (control instanceof HTMLTextAreaElement area) {
      boolean hard = Ascii.equalsIgnoreCase(area.getWrap(), "hard");
      data.append(name, hard ? Lines.wrap(area.getValue(), area.getCols()) : area.getValue());
    } else if (control instanceof HTMLButtonElement button) {
      data.append(name, button.getValue());
    } else if (control instanceof HTMLInputElement input) {
      addInput(input, name);
    }
  }

  private void addInput(HTMLInputElement input, String name) {
    InputType type = Inputs.typeOf(input);
    if (type == InputType.FILE) {
      List<File> files = Inputs.selectedFiles(input);
      files.forEach(file -> data.append(name, file));
      if (files.isEmpty()) {
        data.append(name, new Blob(new byte[0], FormEncoding.UNKNOWN_TYPE), "");
      }
    } else if (type == InputType.HIDDEN && Ascii.equalsIgnoreCase(name, "_charset_")) {
      data.append(name, encoding.getName());
    } else if (type == InputType.SUBMIT && !Tree.hasAttribute(input, "value")) {
      // Browsers send the label that they show, and servers rely on its not being empty.
      data.append(name, "Submit");
    } else {
      data.append(name, input.getValue());
    }
  }

  private void addDirection(HTMLElement control) {
    boolean applies =
        control instanceof HTMLInputElement input
            ? Inputs.typeOf(input).hasAutoDirectionality()
            : control instanceof HTMLTextAreaElement;
    String name = applies ? Tree.attribute(control, "dirname") : null;
    if (name != null && !name.isEmpty()) {
      data.append(name, Directionality.isRightToLeft(control) ? "rtl" : "ltr");
    }
  }
}
