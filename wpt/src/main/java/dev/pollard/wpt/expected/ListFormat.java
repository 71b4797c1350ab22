package dev.pollard.wpt.expected;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The text of one file of the list. A reason starts at the margin, the test files that it covers
 * are indented by two spaces, and their failing subtests by four.
 */
final class ListFormat {
  private ListFormat() {}

  static List<Expectation> parse(String source, List<String> lines) {
    List<Expectation> entries = new ArrayList<>();
    String reason = null;
    String path = null;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).stripTrailing();
      if (line.isEmpty()) {
        continue;
      }
      if (!line.startsWith(" ")) {
        reason = line;
        path = null;
      } else if (reason != null && line.matches("  \\S.*")) {
        path = line.strip();
      } else if (reason != null && path != null && line.startsWith("    ")) {
        entries.add(new Expectation(source, reason, path, NamePattern.parse(line.substring(4))));
      } else {
        throw new IllegalArgumentException(
            source + ":" + (i + 1) + ": a reason, a file and a subtest are indented by 0, 2 and 4");
      }
    }
    return entries;
  }

  static String format(List<Expectation> entries) {
    Map<String, Map<String, List<Expectation>>> tree =
        entries.stream()
            .collect(
                Collectors.groupingBy(
                    Expectation::reason,
                    LinkedHashMap::new,
                    Collectors.groupingBy(Expectation::path, TreeMap::new, Collectors.toList())));
    StringBuilder text = new StringBuilder();
    tree.forEach(
        (reason, files) -> {
          text.append(text.isEmpty() ? "" : "\n").append(reason).append('\n');
          files.forEach(
              (path, subtests) -> {
                text.append("  ").append(path).append('\n');
                subtests.forEach(entry -> text.append("    " + entry.subtests() + "\n"));
              });
        });
    return text.toString();
  }
}
