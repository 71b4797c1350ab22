package dev.pollard.html.events;

import dev.pollard.events.Event;
import org.jspecify.annotations.Nullable;

/** Fired at a window as {@code error} when a script throws and nothing catches it. */
public final class ErrorEvent extends Event {
  private final ErrorEventInit init;

  /** Makes an event whose members all have their defaults. */
  public ErrorEvent(String type) {
    this(type, ErrorEventInit.DEFAULT);
  }

  /** Makes an event with the members of {@code init}. */
  public ErrorEvent(String type, ErrorEventInit init) {
    super(type, init);
    this.init = init;
  }

  public String getMessage() {
    return init.getMessage();
  }

  /** The URL of the script. */
  public String getFilename() {
    return init.getFilename();
  }

  /** The line, counted from 1, or 0 if it is not known. */
  public int getLineno() {
    return init.getLineno();
  }

  /** The column, counted from 1, or 0 if it is not known. */
  public int getColno() {
    return init.getColno();
  }

  /** What the script threw. */
  public @Nullable Object getError() {
    return init.getError();
  }
}
