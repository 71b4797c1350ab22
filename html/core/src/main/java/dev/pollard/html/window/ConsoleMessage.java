package dev.pollard.html.window;

import java.util.Objects;

/**
 * What a page wrote to its {@code console}, or what a browser would have written there about it.
 *
 * @see WindowOptions.Builder#onConsole
 */
public final class ConsoleMessage {
  /** How serious a message is, from least to most. */
  public enum Level {
    DEBUG,
    LOG,
    INFO,
    WARN,
    ERROR
  }

  private final Level level;
  private final String text;

  /** Makes a message, as for testing a listener. */
  public ConsoleMessage(Level level, String text) {
    this.level = Objects.requireNonNull(level, "level");
    this.text = Objects.requireNonNull(text, "text");
  }

  /** Which of the console's methods was called. */
  public Level getLevel() {
    return level;
  }

  /** The arguments, formatted and joined by spaces. */
  public String getText() {
    return text;
  }

  @Override
  public String toString() {
    return level + " " + text;
  }
}
