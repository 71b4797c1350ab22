package dev.pollard.html.internal.engine;

/**
 * The text of a script and where it comes from.
 *
 * @param url shown in errors and stacks
 * @param baseUrl what {@code import} specifiers in it are resolved against
 * @param line the line of {@code url} that the text starts on, counted from 1
 */
public record SourceText(String text, String url, String baseUrl, int line) {
  /** A script that is a whole file. */
  public SourceText(String text, String url) {
    this(text, url, url, 1);
  }
}
