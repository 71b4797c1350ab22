package dev.pollard.webdriver.internal.session;

import dev.pollard.html.window.ConsoleMessage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The latest console messages and errors of a session's pages, as Selenium's "browser" log. */
public final class BrowserLog {
  private static final int MAX_ENTRIES = 1000;
  private static final int MAX_LENGTH = 10_000;

  /** The components are the members of the JSON. */
  public record Entry(String level, String message, long timestamp) {}

  private final Deque<Entry> entries = new ArrayDeque<>();

  void add(ConsoleMessage message) {
    add(
        switch (message.getLevel()) {
          case ERROR -> "SEVERE";
          case WARN -> "WARNING";
          case DEBUG -> "DEBUG";
          default -> "INFO";
        },
        message.getText());
  }

  void add(Throwable error) {
    add("SEVERE", String.valueOf(error.getMessage()));
  }

  private void add(String level, String text) {
    if (entries.size() == MAX_ENTRIES) {
      entries.removeFirst();
    }
    String kept = text.substring(0, Math.min(text.length(), MAX_LENGTH));
    entries.add(new Entry(level, kept, System.currentTimeMillis()));
  }

  /** The entries since the last call. */
  public List<Entry> take() {
    List<Entry> taken = List.copyOf(entries);
    entries.clear();
    return taken;
  }
}
