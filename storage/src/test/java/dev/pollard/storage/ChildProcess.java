package dev.pollard.storage;

import java.nio.file.Path;
import java.util.List;

/** Runs a class of these tests in a JVM of its own. */
final class ChildProcess {
  private ChildProcess() {}

  /** A killed process leaves its copy of SQLite's native library in the temporary folder. */
  static ProcessBuilder of(Class<?> main, Path temporaryFolder, String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "--enable-native-access=ALL-UNNAMED",
            "-Dorg.sqlite.tmpdir=" + temporaryFolder,
            "-cp",
            System.getProperty("java.class.path"),
            main.getName());
    builder.command().addAll(List.of(arguments));
    return builder.redirectError(ProcessBuilder.Redirect.INHERIT);
  }
}
