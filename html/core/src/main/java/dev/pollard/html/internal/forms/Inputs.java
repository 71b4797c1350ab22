package dev.pollard.html.internal.forms;

import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.file.File;
import dev.pollard.html.file.FileList;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.webidl.DOMException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an input's type makes of its {@code value} and {@code files}. */
public final class Inputs {

  private Inputs() {}

  public static InputType typeOf(HTMLInputElement input) {
    return InputType.of(Tree.attribute(input, "type"));
  }

  /** Whether the node is an input of the type. */
  public static boolean is(@Nullable Node node, InputType type) {
    return node instanceof HTMLInputElement input && typeOf(input) == type;
  }

  /** The <a href="https://html.spec.whatwg.org/#dom-input-value">{@code value}</a> getter. */
  public static String value(HTMLInputElement input) {
    return switch (typeOf(input).mode()) {
      case VALUE -> ControlValue.of(input);
      case DEFAULT -> input.getDefaultValue();
      case DEFAULT_ON -> Objects.requireNonNullElse(Tree.attribute(input, "value"), "on");
      case FILENAME ->
          selectedFiles(input).stream()
              .findFirst()
              .map(file -> "C:\\fakepath\\" + file.getName())
              .orElse("");
    };
  }

  public static void setValue(HTMLInputElement input, String value) {
    switch (typeOf(input).mode()) {
      case VALUE -> ControlValue.set(input, value);
      case DEFAULT, DEFAULT_ON -> input.setDefaultValue(value);
      case FILENAME -> {
        if (!value.isEmpty()) {
          throw notForType("value", "file", "can only be set to the empty string");
        }
        InputState.edit(input).files = null;
      }
    }
  }

  /** The list that a file input shows to programs: the same object until the selection changes. */
  public static FileList files(HTMLInputElement input) {
    InputState state = InputState.edit(input);
    if (state.files == null) {
      state.files = FileList.of();
    }
    return state.files;
  }

  public static void setFiles(HTMLInputElement input, @Nullable FileList files) {
    InputState.edit(input).files = files;
  }

  static List<File> selectedFiles(HTMLInputElement input) {
    FileList files = InputState.read(input).files;
    return files == null ? List.of() : files.stream().toList();
  }

  /**
   * Carries the value over a <a href="https://html.spec.whatwg.org/#input-type-change">change</a>.
   */
  static void typeChanged(HTMLInputElement input, InputType old) {
    InputType type = typeOf(input);
    if (type == old) {
      return;
    }
    if (type == InputType.IMAGE || old == InputType.IMAGE) {
      ControlLists.invalidate(input);
    }
    InputState.edit(input).files = null;
    String dirty = ControlValue.dirtyValue(input);
    if (type.mode() == InputType.Mode.VALUE) {
      ControlValue.resanitize(input);
    } else {
      ControlValue.reset(input);
      if (dirty != null && !dirty.isEmpty() && type != InputType.FILE) {
        input.setDefaultValue(dirty);
      }
    }
    if (old.hasSelection()) {
      TextSelection.clamp(input);
    } else {
      TextSelection.collapse(input, 0);
    }
    RadioGroup.update(input);
  }

  static DOMException notForType(String operation, String type, String problem) {
    return new DOMException(
        operation + ": <input type=" + type + "> " + problem, DOMException.INVALID_STATE_ERROR);
  }
}
