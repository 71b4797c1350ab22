package dev.pollard.wpt.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A file's failures in a few lines, for someone who is about to fix them. */
public final class FailureListing {
  private static final int NAME_WIDTH = 110;
  private static final int MESSAGE_WIDTH = 260;

  private FailureListing() {}

  /** Lists up to {@code most} failures. Those that repeat a message share a line. */
  public static String of(FileResult result, int most) {
    TestFile.Peers peers = result.file().peers();
    StringBuilder text = new StringBuilder(result.file().path());
    text.append(' ').append(result.passes()).append('/').append(result.subtests().size());
    if (peers != null) {
      text.append(" (Chromium " + peers.chromium() + ", jsdom " + peers.jsdom() + ")");
    }
    Map<String, List<Subtest>> byMessage = new LinkedHashMap<>();
    for (Subtest failure : result.failures()) {
      String status = failure.status().equals("FAIL") ? "" : failure.status() + " ";
      String message = status + Objects.requireNonNullElse(failure.message(), "");
      byMessage.computeIfAbsent(message, key -> new ArrayList<>()).add(failure);
    }
    byMessage.entrySet().stream()
        .limit(most)
        .forEach(entry -> text.append("\n  ").append(line(entry.getKey(), entry.getValue())));
    if (byMessage.size() > most && most > 0) {
      text.append("\n  and ").append(byMessage.size() - most).append(" other messages");
    }
    return text.toString();
  }

  private static String line(String message, List<Subtest> failures) {
    String others = failures.size() > 1 ? " (+" + (failures.size() - 1) + ")" : "";
    return shorten(failures.get(0).name(), NAME_WIDTH)
        + others
        + ": "
        + shorten(message, MESSAGE_WIDTH);
  }

  private static String shorten(String text, int width) {
    String line = text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    return line.length() <= width ? line : line.substring(0, width) + "...";
  }
}
