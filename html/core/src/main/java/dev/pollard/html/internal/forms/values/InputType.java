package dev.pollard.html.internal.forms.values;

import dev.pollard.html.url.URL;
import dev.pollard.webidl.internal.Ascii;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#attr-input-type">states of the {@code type}
 * attribute</a>, and which of an input's features apply in each.
 */
public enum InputType {
  HIDDEN,
  TEXT,
  SEARCH,
  TEL,
  URL,
  EMAIL,
  PASSWORD,
  DATE,
  MONTH,
  WEEK,
  TIME,
  DATETIME_LOCAL,
  NUMBER,
  RANGE,
  COLOR,
  CHECKBOX,
  RADIO,
  FILE,
  SUBMIT,
  IMAGE,
  RESET,
  BUTTON;

  /** What <a href="https://html.spec.whatwg.org/#dom-input-value">{@code value}</a> stands for. */
  public enum Mode {
    VALUE,
    DEFAULT,
    DEFAULT_ON,
    FILENAME
  }

  private static final Map<String, InputType> BY_KEYWORD =
      Arrays.stream(values()).collect(Collectors.toMap(InputType::keyword, type -> type));

  private final String keyword = Ascii.toLower(name()).replace('_', '-');

  /** The state for a value of the attribute. */
  public static InputType of(@Nullable String attribute) {
    return attribute == null ? TEXT : BY_KEYWORD.getOrDefault(Ascii.toLower(attribute), TEXT);
  }

  public String keyword() {
    return keyword;
  }

  public Mode mode() {
    return switch (this) {
      case HIDDEN, SUBMIT, IMAGE, RESET, BUTTON -> Mode.DEFAULT;
      case CHECKBOX, RADIO -> Mode.DEFAULT_ON;
      case FILE -> Mode.FILENAME;
      default -> Mode.VALUE;
    };
  }

  /** How values map to numbers, or null if they do not. */
  public @Nullable ValueScale scale() {
    return switch (this) {
      case NUMBER, RANGE -> ValueScale.NUMBER;
      case DATE -> ValueScale.DATE;
      case MONTH -> ValueScale.MONTH;
      case WEEK -> ValueScale.WEEK;
      case TIME -> ValueScale.TIME;
      case DATETIME_LOCAL -> ValueScale.LOCAL_DATE_TIME;
      default -> null;
    };
  }

  /** Whether {@code pattern}, {@code minlength} and {@code maxlength} apply. */
  public boolean isText() {
    return hasSelection() || this == EMAIL;
  }

  /** Whether {@code selectionStart} and its kin apply. */
  public boolean hasSelection() {
    return this == TEXT || this == SEARCH || this == TEL || this == URL || this == PASSWORD;
  }

  /** Whether a user edits the value a character at a time, and {@code placeholder} applies. */
  public boolean isTypedInto() {
    return isText() || this == NUMBER;
  }

  /** Whether {@code readonly} applies, and the input can block implicit submission. */
  public boolean isField() {
    return mode() == Mode.VALUE && this != RANGE && this != COLOR;
  }

  public boolean isCheckable() {
    return mode() == Mode.DEFAULT_ON;
  }

  public boolean isButton() {
    return mode() == Mode.DEFAULT && this != HIDDEN;
  }

  public boolean isSubmitButton() {
    return this == SUBMIT || this == IMAGE;
  }

  public boolean canBeRequired() {
    return isField() || isCheckable() || this == FILE;
  }

  public boolean hasValueAsDate() {
    return this == DATE || this == MONTH || this == WEEK || this == TIME;
  }

  public boolean hasList() {
    return mode() == Mode.VALUE && this != PASSWORD;
  }

  /** Whether the value can decide the direction, and {@code dirname} applies. */
  public boolean hasAutoDirectionality() {
    return isText() || (mode() == Mode.DEFAULT && this != IMAGE);
  }
}
