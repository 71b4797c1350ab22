package dev.pollard.html.scripting;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A script threw something that no script caught, or did not parse. */
public final class ScriptException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A place in a script. Immutable. */
  public static final class Position implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String url;
    private final int line;
    private final int column;

    /** Makes a position, as for comparing with that of an exception. */
    public Position(String url, int line, int column) {
      this.url = Objects.requireNonNull(url, "url");
      this.line = line;
      this.column = column;
    }

    /** The script's URL, or its page's if it is inline; empty if it is not known. */
    public String getUrl() {
      return url;
    }

    /** The line, counted from 1, or 0 if it is not known. */
    public int getLine() {
      return line;
    }

    /** The column, counted from 1, or 0 if it is not known. */
    public int getColumn() {
      return column;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Position that
          && url.equals(that.url)
          && line == that.line
          && column == that.column;
    }

    @Override
    public int hashCode() {
      return Objects.hash(url, line, column);
    }

    @Override
    public String toString() {
      return url + ":" + line + ":" + column;
    }
  }

  private final transient @Nullable Object value;
  private final String description;
  private final Position position;
  private final String scriptStack;

  /** Makes an exception from the parts that the getters of the same names describe. */
  public ScriptException(
      @Nullable Object value, String description, Position position, String scriptStack) {
    super(position.getLine() == 0 ? description : description + " (" + position + ")");
    this.value = value;
    this.description = description;
    this.position = position;
    this.scriptStack = scriptStack;
  }

  /** What the script threw, converted as {@link ScriptValue} describes. */
  public @Nullable Object getValue() {
    return value;
  }

  /** The message without the position, such as {@code "ReferenceError: x is not defined"}. */
  public String getDescription() {
    return description;
  }

  /** Where it was thrown. */
  public Position getPosition() {
    return position;
  }

  /** The JavaScript calls that led there, innermost first, one on each line. */
  public String getScriptStack() {
    return scriptStack;
  }
}
