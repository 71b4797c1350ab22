package dev.pollard.wpt.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder of web-platform-tests. Paths are relative to it and written with slashes. */
public final class Checkout {
  private static final Pattern PAGE = Pattern.compile(".*\\.(html?|xhtml|xht|xml|svg)");
  private static final Pattern NOT_A_TEST =
      Pattern.compile("(^|.*/)(resources|support|tools|crashtests)/.*|.*-(manual|crash)\\.[^/]*");

  private final Path root;

  public Checkout(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  /** The folder that {@code POLLARD_WPT} names, or else {@code ~/.cache/pollard/wpt}. */
  public static Path defaultRoot() {
    String chosen = System.getenv("POLLARD_WPT");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return chosen != null ? Path.of(chosen) : Path.of(home, ".cache", "pollard", "wpt");
  }

  public Path root() {
    return root;
  }

  public boolean isPresent() {
    return hasFile("resources/testharness.js");
  }

  public boolean hasFile(String path) {
    return locate(WorkerWrapper.fileOf(path)).filter(Files::isRegularFile).isPresent();
  }

  /** A file's bytes, if it is there. No path leads out of the checkout. */
  public Optional<byte[]> read(String path) {
    return locate(path).filter(Files::isRegularFile).map(Checkout::bytesOf);
  }

  Optional<String> readText(String path) {
    return read(path).map(bytes -> new String(bytes, StandardCharsets.UTF_8));
  }

  /** The testharness.js tests below a folder that need no input driver, sorted. */
  public List<String> findTests(String folder) {
    Optional<Path> start = locate(folder).filter(Files::isDirectory);
    if (start.isEmpty()) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(start.get())) {
      return files
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .filter(this::isTest)
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot list " + start.get(), e);
    }
  }

  private boolean isTest(String path) {
    boolean script = ScriptWrapper.isScriptTest(path);
    if (!(script || PAGE.matcher(path).matches()) || NOT_A_TEST.matcher(path).matches()) {
      return false;
    }
    String text = readText(path).orElse("");
    return (script || text.contains("/resources/testharness.js"))
        && !text.contains("/resources/testdriver.js");
  }

  private Optional<Path> locate(String path) {
    try {
      return Optional.of(root.resolve(path).normalize()).filter(file -> file.startsWith(root));
    } catch (InvalidPathException noSuchName) {
      return Optional.empty();
    }
  }

  private static byte[] bytesOf(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file, e);
    }
  }
}
