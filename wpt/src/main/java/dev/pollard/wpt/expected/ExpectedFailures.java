package dev.pollard.wpt.expected;

import dev.pollard.wpt.results.FileResult;
import dev.pollard.wpt.results.Subtest;
import dev.pollard.wpt.results.TestFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The expected failures, which the {@code .txt} files of one folder hold. */
public final class ExpectedFailures {
  private final Path folder;
  private final List<Expectation> entries;

  private ExpectedFailures(Path folder, List<Expectation> entries) {
    this.folder = folder;
    this.entries = entries;
  }

  public static ExpectedFailures read(Path folder) throws IOException {
    List<Expectation> entries = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.filter(path -> path.toString().endsWith(".txt")).sorted().toList()) {
          entries.addAll(ListFormat.parse(file.getFileName().toString(), Files.readAllLines(file)));
        }
      }
    }
    return new ExpectedFailures(folder, entries);
  }

  /** The test files that have entries. */
  public Set<String> paths() {
    return entries.stream().map(Expectation::path).collect(Collectors.toSet());
  }

  /** Each way in which the result is not what the list says, and each entry with no reason. */
  public List<String> differences(FileResult result) {
    List<Expectation> listed = entriesOf(result);
    List<Subtest> failures = result.failures();
    Set<String> passes = passes(result);
    List<String> differences = new ArrayList<>();
    for (Subtest failure : failures) {
      if (listed.stream().noneMatch(entry -> entry.subtests().matches(failure.name()))) {
        differences.add(
            "new failure: " + failure.name() + ": " + failure.status() + " " + failure.message());
      }
    }
    for (Expectation entry : listed) {
      NamePattern pattern = entry.subtests();
      List<String> passing = passes.stream().filter(pattern::matches).toList();
      passing.forEach(name -> differences.add("unlisted pass: " + name));
      if (passing.isEmpty() && failures.stream().map(Subtest::name).noneMatch(pattern::matches)) {
        differences.add("listed, but no such failure: " + pattern);
      } else if (entry.reason().equals(Expectation.NO_REASON)) {
        differences.add("no reason given in " + entry.source() + ": " + pattern);
      }
    }
    return differences;
  }

  /**
   * Rewrites the entries of the files that ran, and leaves the others. A failure that was listed
   * keeps its reason; a new one goes under {@code TODO} in its group's file.
   *
   * @return how many entries of those files have no reason now
   */
  public long rewrite(List<FileResult> results) throws IOException {
    Set<String> ran =
        results.stream().map(result -> result.file().path()).collect(Collectors.toSet());
    List<Expectation> updated = new ArrayList<>();
    Set<String> sources = new TreeSet<>();
    for (Expectation entry : entries) {
      if (ran.contains(entry.path())) {
        sources.add(entry.source());
      } else {
        updated.add(entry);
      }
    }
    List<Expectation> fresh = results.stream().flatMap(result -> updated(result).stream()).toList();
    fresh.forEach(entry -> sources.add(entry.source()));
    updated.addAll(fresh);
    updated.sort(Comparator.comparing(Expectation::reason));
    Files.createDirectories(folder);
    for (String source : sources) {
      String text =
          ListFormat.format(
              updated.stream().filter(entry -> entry.source().equals(source)).toList());
      if (text.isEmpty()) {
        Files.deleteIfExists(folder.resolve(source));
      } else {
        Files.writeString(folder.resolve(source), text);
      }
    }
    return fresh.stream().filter(entry -> entry.reason().equals(Expectation.NO_REASON)).count();
  }

  private List<Expectation> updated(FileResult result) {
    Set<String> unexplained = new TreeSet<>();
    result.failures().forEach(failure -> unexplained.add(failure.name()));
    Set<String> allNames = new HashSet<>(passes(result));
    allNames.addAll(unexplained);
    // The most exact entry gives the reason, and the last one catches what is left.
    List<Expectation> candidates = new ArrayList<>(entriesOf(result));
    candidates.removeIf(entry -> entry.reason().equals(Expectation.NO_REASON));
    candidates.sort(Comparator.comparingInt(entry -> -entry.subtests().text().length()));
    TestFile file = result.file();
    NamePattern any = new NamePattern("", true);
    candidates.add(new Expectation(file.group() + ".txt", Expectation.NO_REASON, file.path(), any));

    Map<Expectation, List<String>> byReason = new LinkedHashMap<>();
    for (Expectation entry : candidates) {
      List<String> covered = unexplained.stream().filter(entry.subtests()::matches).toList();
      covered.forEach(unexplained::remove);
      byReason.computeIfAbsent(entry.with(any), key -> new ArrayList<>()).addAll(covered);
    }
    List<Expectation> updated = new ArrayList<>();
    byReason.forEach(
        (entry, names) ->
            Compaction.cover(names, allNames).forEach(p -> updated.add(entry.with(p))));
    return updated;
  }

  private List<Expectation> entriesOf(FileResult result) {
    return entries.stream().filter(entry -> entry.path().equals(result.file().path())).toList();
  }

  /** The names that passed. Where two subtests share one, both must have. */
  private static Set<String> passes(FileResult result) {
    Set<String> names = new LinkedHashSet<>();
    result.subtests().forEach(subtest -> names.add(subtest.name()));
    result.failures().forEach(failure -> names.remove(failure.name()));
    return names;
  }
}
