package dev.pollard.wpt;

import java.nio.file.Path;

/** Where the repository keeps the lists of tests and their expected failures. */
final class Project {
  private static final Path FOLDER = Path.of(System.getProperty("pollard.root", ""), "wpt");

  static final Path SUBSET = FOLDER.resolve("subset.tsv");
  static final Path WIDE = FOLDER.resolve("wide.tsv");
  static final Path EXPECTED = FOLDER.resolve("expected");

  private Project() {}
}
