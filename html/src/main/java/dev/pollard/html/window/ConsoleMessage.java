package dev.pollard.html.window;

/**
 * What a page wrote to its {@code console}, or what a browser would have written there about it.
 *
 * @param level which of the console's methods was called
 * @param text the arguments, formatted and joined by spaces
 */
public record ConsoleMessage(Level level, String text) {
  /** How serious a message is, from least to most. */
  public enum Level {
    DEBUG,
    LOG,
    INFO,
    WARN,
    ERROR
  }

  @Override
  public String toString() {
    return level + " " + text;
  }
}
