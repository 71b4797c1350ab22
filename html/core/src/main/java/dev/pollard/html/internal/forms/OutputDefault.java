package dev.pollard.html.internal.forms;

import dev.pollard.html.forms.HTMLOutputElement;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;

/**
 * The <a href="https://html.spec.whatwg.org/#concept-output-default-value">default value</a> of an
 * output, which is its text until a value is set.
 */
public final class OutputDefault {
  private static final SparseField<HTMLOutputElement, String> OVERRIDE = new SparseField<>();

  private OutputDefault() {}

  public static String of(HTMLOutputElement output) {
    return Objects.requireNonNullElseGet(OVERRIDE.get(output), output::getValue);
  }

  public static void set(HTMLOutputElement output, String value) {
    if (OVERRIDE.get(output) == null) {
      output.setTextContent(value);
    } else {
      OVERRIDE.set(output, value);
    }
  }

  public static void setValue(HTMLOutputElement output, String value) {
    OVERRIDE.set(output, of(output));
    output.setTextContent(value);
  }

  static void reset(HTMLOutputElement output) {
    output.setTextContent(of(output));
    OVERRIDE.set(output, null);
  }
}
