package dev.pollard.wpt.results;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of scores by group. A group's score is the mean of its files', times 100. */
public final class Scores {
  private static final String ROW = "%-12s %6s %9s %8s %7s %9s%n";

  private Scores() {}

  static double ratio(long passes, long possible) {
    return Math.min(1, (double) passes / Math.max(1, possible));
  }

  public static String table(List<FileResult> results) {
    Map<String, List<FileResult>> groups =
        results.stream()
            .collect(
                Collectors.groupingBy(
                    result -> result.file().group(), TreeMap::new, Collectors.toList()));
    StringBuilder table =
        new StringBuilder(
            ROW.formatted("group", "files", "passes", "Pollard", "jsdom", "HtmlUnit"));
    groups.forEach((group, members) -> table.append(row(group, members)));
    return table.append(groups.size() > 1 ? row("all", results) : "").toString();
  }

  private static String row(String group, List<FileResult> results) {
    return ROW.formatted(
        group,
        results.size(),
        results.stream().mapToLong(FileResult::passes).sum(),
        mean(results, FileResult::score),
        peerMean(results, TestFile.Peers::jsdom),
        peerMean(results, TestFile.Peers::htmlUnit));
  }

  private static String peerMean(List<FileResult> results, ToIntFunction<TestFile.Peers> passes) {
    List<TestFile.Peers> peers =
        results.stream()
            .flatMap(result -> Stream.ofNullable(result.file().peers()))
            .filter(peer -> passes.applyAsInt(peer) != TestFile.Peers.NOT_RUN)
            .toList();
    return peers.size() < results.size()
        ? "-"
        : mean(peers, peer -> ratio(passes.applyAsInt(peer), peer.chromium()));
  }

  private static <T> String mean(List<T> files, ToDoubleFunction<T> score) {
    return String.format(
        Locale.ROOT, "%.1f", 100 * files.stream().mapToDouble(score).average().orElse(0));
  }
}
