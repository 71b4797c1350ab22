package dev.pollard.testing;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The files of the checkout that the tests run in. */
public final class Checkout {
  /** The folder of the parent POM, which Maven names in {@code pollard.root}. */
  public static final Path ROOT =
      Path.of(System.getProperty("pollard.root", ".")).toAbsolutePath().normalize();

  private static final Set<Path> NOT_SOURCES =
      Set.of(Path.of(".git"), Path.of("target"), Path.of("node_modules"));

  private Checkout() {}

  /** The source files whose paths below the root match the glob, in order. */
  public static List<Path> files(String glob) throws IOException {
    PathMatcher matcher = ROOT.getFileSystem().getPathMatcher("glob:" + glob);
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        ROOT,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return NOT_SOURCES.stream().anyMatch(folder::endsWith)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (matcher.matches(ROOT.relativize(file))) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        });
    return found.stream().sorted().toList();
  }
}
