package dev.pollard.html.forms;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.forms.Flaw;
import dev.pollard.html.internal.forms.ListedElements;
import dev.pollard.html.internal.forms.Validation;
import dev.pollard.webidl.internal.PlatformObject;

/** Which of its constraints a control breaks. Each answer is worked out when it is asked for. */
public final class ValidityState extends PlatformObject {
  private final Element control;

  /**
   * Called by a control: use {@link FormControl#getValidity}.
   *
   * @hidden
   */
  public ValidityState(ListedElements.Subject subject) {
    this.control = subject.control();
  }

  /** Whether the control is required and has no value. */
  public boolean getValueMissing() {
    return Validation.suffers(control, Flaw.VALUE_MISSING);
  }

  /** Whether the value is not the email address or URL that the type asks for. */
  public boolean getTypeMismatch() {
    return Validation.suffers(control, Flaw.TYPE_MISMATCH);
  }

  /** Whether the value does not match {@code pattern}. */
  public boolean getPatternMismatch() {
    return Validation.suffers(control, Flaw.PATTERN_MISMATCH);
  }

  /** Whether a user has left the value longer than {@code maxlength}. */
  public boolean getTooLong() {
    return Validation.suffers(control, Flaw.TOO_LONG);
  }

  /** Whether a user has left the value shorter than {@code minlength}, but not empty. */
  public boolean getTooShort() {
    return Validation.suffers(control, Flaw.TOO_SHORT);
  }

  /** Whether the value is below {@code min}. */
  public boolean getRangeUnderflow() {
    return Validation.suffers(control, Flaw.RANGE_UNDERFLOW);
  }

  /** Whether the value is above {@code max}. */
  public boolean getRangeOverflow() {
    return Validation.suffers(control, Flaw.RANGE_OVERFLOW);
  }

  /** Whether the value lies between two steps. */
  public boolean getStepMismatch() {
    return Validation.suffers(control, Flaw.STEP_MISMATCH);
  }

  /** Whether a user has typed something that gives no value, such as a lone minus sign. */
  public boolean getBadInput() {
    return Validation.suffers(control, Flaw.BAD_INPUT);
  }

  /** Whether a message has been set with {@link FormControl#setCustomValidity}. */
  public boolean getCustomError() {
    return Validation.suffers(control, Flaw.CUSTOM_ERROR);
  }

  /** Whether all the other answers are false. */
  public boolean getValid() {
    return Validation.satisfiesConstraints(control);
  }
}
