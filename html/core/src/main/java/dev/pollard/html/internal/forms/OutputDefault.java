package dev.pollard.html.internal.forms;

import dev.pollard.html.forms.HTMLOutputElement;
import java.util.Objects;

/**
 * The <a href="https://html.spec.whatwg.org/#concept-output-default-value">default value</a> of an
 * output, which is its text until a value is set.
 */
public final class OutputDefault {

  private OutputDefault() {}

  public static String of(HTMLOutputElement output) {
    return Objects.requireNonNullElseGet(ControlState.read(output).defaultOutput, output::getValue);
  }

  public static void set(HTMLOutputElement output, String value) {
    if (ControlState.read(output).defaultOutput == null) {
      output.setTextContent(value);
    } else {
      ControlState.edit(output).defaultOutput = value;
    }
  }

  public static void setValue(HTMLOutputElement output, String value) {
    ControlState.edit(output).defaultOutput = of(output);
    output.setTextContent(value);
  }

  static void reset(HTMLOutputElement output) {
    output.setTextContent(of(output));
    ControlState.edit(output).defaultOutput = null;
  }
}
