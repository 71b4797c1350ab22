package dev.pollard.wpt;

import dev.pollard.wpt.results.TestFile;
import dev.pollard.wpt.server.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A list of test files, and the choice of those to run. */
record TestList(List<TestFile> files) {
  /**
   * Reads tab-separated lines: file, group, subtests, and the passes of Chromium, jsdom and
   * HtmlUnit. A line may stop after any column, and a heading is skipped.
   */
  static TestList read(Path tsv) throws IOException {
    List<TestFile> files = new ArrayList<>();
    List<String> lines = Files.readAllLines(tsv);
    for (int i = 0; i < lines.size(); i++) {
      String[] cells = lines.get(i).strip().split("\t", -1);
      try {
        if (!cells[0].isEmpty() && !cells[0].equals("file")) {
          files.add(parse(cells));
        }
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException(tsv + ":" + (i + 1) + ": a count is not a number", e);
      }
    }
    return new TestList(files);
  }

  private static TestFile parse(String[] cells) {
    if (cells.length < 2) {
      return TestFile.unlisted(cells[0]);
    }
    TestFile.Peers peers =
        cells.length < 4
            ? null
            : new TestFile.Peers(count(cells, 3), count(cells, 4), count(cells, 5));
    return new TestFile(cells[0], cells[1], peers);
  }

  private static int count(String[] cells, int column) {
    return column < cells.length ? Integer.parseInt(cells[column]) : TestFile.Peers.NOT_RUN;
  }

  /** The files of these groups. No group means all. */
  TestList inGroups(List<String> groups) {
    Set<String> known =
        files.stream().map(TestFile::group).collect(Collectors.toCollection(TreeSet::new));
    for (String group : groups) {
      if (!known.contains(group)) {
        throw new IllegalArgumentException("no group " + group + ": the list has " + known);
      }
    }
    return groups.isEmpty()
        ? this
        : new TestList(files.stream().filter(file -> groups.contains(file.group())).toList());
  }

  /**
   * The listed files at or below these paths. No path means all. Where a path has none, or {@code
   * unlistedToo} is set, the checkout's other tests there are taken too.
   */
  TestList under(List<String> paths, Checkout checkout, boolean unlistedToo) {
    if (paths.isEmpty()) {
      return this;
    }
    Map<String, TestFile> chosen = new LinkedHashMap<>();
    for (String given : paths) {
      String path = given.replace(checkout.root() + "/", "").replaceAll("^\\.?/+|/+$", "");
      List<TestFile> found = new ArrayList<>();
      files.stream().filter(file -> (file.path() + "/").startsWith(path + "/")).forEach(found::add);
      if (found.isEmpty() || unlistedToo) {
        List<String> others = checkout.hasFile(path) ? List.of(path) : checkout.findTests(path);
        others.forEach(other -> found.add(TestFile.unlisted(other)));
      }
      if (found.isEmpty()) {
        throw new IllegalArgumentException("no test at " + given + " in " + checkout.root());
      }
      found.forEach(file -> chosen.putIfAbsent(file.path(), file));
    }
    return new TestList(List.copyOf(chosen.values()));
  }
}
