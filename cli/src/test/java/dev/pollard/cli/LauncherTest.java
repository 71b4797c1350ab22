package dev.pollard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the Unix launcher on a stand-in for Java, which prints its arguments and writes archives.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String JAVA =
      """
      #!/bin/sh
      for word; do
        case $word in -XX:ArchiveClassesAtExit=*) echo classes >"${word#*=}" ;; esac
        echo "$word"
      done
      exit 0
      """;

  @TempDir Path folder;
  private Path cache;
  private Path jar;

  @BeforeEach
  void install() throws IOException {
    Path java = Files.createDirectories(folder.resolve("a jdk/bin")).resolve("java");
    Files.setPosixFilePermissions(
        Files.writeString(java, JAVA), PosixFilePermissions.fromString("rwx------"));
    jar = Files.writeString(folder.resolve("pollard.jar"), "first");
    cache = folder.resolve("a cache");
  }

  @Test
  void archiveIsMadeOnceAndBelongsToOneJar() throws Exception {
    assertThat(launch())
        .endsWith("-jar", jar.toString(), "eval", "2 * 3")
        .noneMatch(this::namesArchive);
    awaitArchives(1);
    assertThat(launch()).anyMatch(this::namesArchive);

    Files.writeString(jar, "the second");

    assertThat(launch()).noneMatch(this::namesArchive);
    awaitArchives(2);
  }

  @Test
  void archiveThatOthersCouldReplaceIsNotUsed() throws Exception {
    launch();
    awaitArchives(1);

    Files.setPosixFilePermissions(cache, PosixFilePermissions.fromString("rwxrwxrwx"));

    assertThat(launch()).noneMatch(this::namesArchive);
  }

  private boolean namesArchive(String argument) {
    return argument.startsWith("-XX:SharedArchiveFile=" + cache);
  }

  private List<String> launch() throws IOException {
    Path launcher =
        Stream.of("src", "cli/src")
            .map(root -> Path.of(root, "dist/bin/pollard"))
            .filter(Files::exists)
            .findFirst()
            .orElseThrow();
    ProcessBuilder command = new ProcessBuilder("sh", launcher.toString(), "eval", "2 * 3");
    command
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                folder.resolve("a jdk").toString(),
                "POLLARD_JAR",
                jar.toString(),
                "POLLARD_CACHE",
                cache.toString()));
    return command.start().inputReader().lines().toList();
  }

  private void awaitArchives(int count) throws InterruptedException {
    List<String> names = List.of();
    for (int i = 0;
        i < 3000
            && !(names.size() == count && names.stream().allMatch(name -> name.endsWith(".jsa")));
        i++) {
      Thread.sleep(20);
      names = List.of(cache.toFile().list());
    }
    assertThat(names).hasSize(count).allMatch(name -> name.endsWith(".jsa"));
  }
}
