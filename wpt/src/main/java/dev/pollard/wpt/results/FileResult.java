package dev.pollard.wpt.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The results of a file's pages. */
public record FileResult(TestFile file, List<PageResult> pages) {
  /** Stands for the file itself where a subtest's name is expected. */
  public static final String HARNESS = "(harness)";

  /** The subtests of all pages. One that several variants run counts once, at its worst. */
  public List<Subtest> subtests() {
    if (pages.size() == 1) {
      return pages.get(0).subtests();
    }
    Map<String, Subtest> byName = new LinkedHashMap<>();
    for (PageResult page : pages) {
      page.subtests()
          .forEach(test -> byName.merge(test.name(), test, (a, b) -> a.passed() ? b : a));
    }
    return List.copyOf(byName.values());
  }

  public long passes() {
    return subtests().stream().filter(Subtest::passed).count();
  }

  /** The subtests that did not pass, after {@link #HARNESS} if a page did not end well. */
  public List<Subtest> failures() {
    Stream<Subtest> harness =
        pages.stream()
            .filter(page -> page.status() != PageResult.Status.OK)
            .limit(1)
            .map(page -> new Subtest(HARNESS, page.status().name(), page.message()));
    return Stream.concat(harness, subtests().stream().filter(test -> !test.passed())).toList();
  }

  /** Passes over Chromium's, at most 1. A file outside the list has its own subtests to go by. */
  public double score() {
    TestFile.Peers peers = file.peers();
    return Scores.ratio(passes(), peers == null ? subtests().size() : peers.chromium());
  }
}
