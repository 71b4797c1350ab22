package dev.pollard.html.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.NodeList;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.html.file.FileList;
import dev.pollard.html.internal.forms.Checkedness;
import dev.pollard.html.internal.forms.Controls;
import dev.pollard.html.internal.forms.Inputs;
import dev.pollard.html.internal.forms.Labels;
import dev.pollard.html.internal.forms.NumericValue;
import dev.pollard.html.internal.forms.SubmitButtons;
import dev.pollard.html.internal.forms.TextSelection;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.webidl.DOMException;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * {@code <input>}: a field, box or button of one of many types. Setters here act as a script's do,
 * and fire no {@code input} or {@code change} event; {@code dev.pollard.html.user.User} does.
 */
public final class HTMLInputElement extends HTMLInputElementReflection implements TextControl {
  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLInputElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The type in lower case: {@code "text"} if the attribute is absent or unknown. */
  @Override
  public String getType() {
    return Inputs.typeOf(this).keyword();
  }

  @Override
  public String getValue() {
    return Inputs.value(this);
  }

  /**
   * Sets the value, as far as the type allows it: a number input given {@code "abc"} is empty. For
   * hidden inputs, boxes and buttons this sets the {@code value} attribute.
   *
   * @throws DOMException an {@code InvalidStateError} if a file input is given anything but ""
   */
  @Override
  public void setValue(String value) {
    Inputs.setValue(this, Objects.requireNonNull(value, "value"));
  }

  /** Whether the checkbox or radio button is checked now. */
  public boolean getChecked() {
    return Checkedness.of(this);
  }

  /** Checks or unchecks the input. Checking a radio button unchecks the rest of its group. */
  public void setChecked(boolean checked) {
    Checkedness.set(this, checked);
  }

  /** Whether a checkbox shows as neither checked nor unchecked. */
  public boolean getIndeterminate() {
    return Checkedness.isIndeterminate(this);
  }

  /** Sets how a checkbox shows until the next click, and leaves {@link #getChecked} as it is. */
  public void setIndeterminate(boolean indeterminate) {
    Checkedness.setIndeterminate(this, indeterminate);
  }

  /** The chosen files, or null if this is not a file input. */
  public @Nullable FileList getFiles() {
    return Inputs.is(this, InputType.FILE) ? Inputs.files(this) : null;
  }

  /** Sets the chosen files. Does nothing if given null, or if this is not a file input. */
  public void setFiles(@Nullable FileList files) {
    if (files != null && Inputs.is(this, InputType.FILE)) {
      Inputs.setFiles(this, files);
    }
  }

  /** The URL that this button submits to in place of the form's, or else the document's. */
  public String getFormAction() {
    return SubmitButtons.resolveAction(this, "formaction");
  }

  /** The {@code <datalist>} that suggests values, or null. */
  public @Nullable HTMLDataListElement getList() {
    String id = Inputs.typeOf(this).hasList() ? getAttribute("list") : null;
    return Traversal.elementById(this, id) instanceof HTMLDataListElement list ? list : null;
  }

  /** The labels, live; null for a hidden input. */
  public @Nullable NodeList<HTMLLabelElement> getLabels() {
    return Controls.isLabelable(this) ? Labels.of(this) : null;
  }

  /** The moment in UTC at which a date, month, week or time begins; otherwise null. */
  public @Nullable Instant getValueAsDate() {
    return NumericValue.asDate(this);
  }

  /**
   * Sets the date, month, week or time that holds the moment in UTC. Null empties the input.
   *
   * @throws DOMException an {@code InvalidStateError} for any other type
   */
  public void setValueAsDate(@Nullable Instant date) {
    NumericValue.setDate(this, date);
  }

  /**
   * The value as a number, or NaN. Dates and times count milliseconds from 1970; months, months.
   */
  public double getValueAsNumber() {
    return NumericValue.asNumber(this);
  }

  /**
   * Sets the value from a number. NaN empties the input.
   *
   * @throws DOMException an {@code InvalidStateError} if the type holds no number
   */
  public void setValueAsNumber(double number) {
    NumericValue.setNumber(this, number);
  }

  /** Raises the value by one step. */
  public void stepUp() {
    stepUp(1);
  }

  /**
   * Raises the value by so many steps, as far as {@code max}.
   *
   * @throws DOMException an {@code InvalidStateError} if the input has no steps
   */
  public void stepUp(int count) {
    NumericValue.step(this, "stepUp", count);
  }

  /** Lowers the value by one step. */
  public void stepDown() {
    stepDown(1);
  }

  /**
   * Lowers the value by so many steps, as far as {@code min}.
   *
   * @throws DOMException an {@code InvalidStateError} if the input has no steps
   */
  public void stepDown(int count) {
    NumericValue.step(this, "stepDown", -(long) count);
  }

  /** Where the selection starts, or null if the type has none. */
  public @Nullable Integer getSelectionStart() {
    return TextSelection.applies(this) ? TextSelection.of(this).start() : null;
  }

  /** Moves the start of the selection, and the end too if it would come first. Null means 0. */
  public void setSelectionStart(@Nullable Integer start) {
    TextSelection.setStart(this, start == null ? 0 : start);
  }

  /** Where the selection ends, or null if the type has none. */
  public @Nullable Integer getSelectionEnd() {
    return TextSelection.applies(this) ? TextSelection.of(this).end() : null;
  }

  /** Moves the end of the selection, and the start too if it would come last. Null means 0. */
  public void setSelectionEnd(@Nullable Integer end) {
    TextSelection.setEnd(this, end == null ? 0 : end);
  }

  /** {@code "forward"} or {@code "backward"}; null if the type has no selection. */
  public @Nullable String getSelectionDirection() {
    return TextSelection.applies(this) ? TextSelection.of(this).direction() : null;
  }

  /** Sets the direction of the selection. An unknown one means {@code "forward"}. */
  public void setSelectionDirection(@Nullable String direction) {
    TextSelection.setDirection(this, direction);
  }
}
