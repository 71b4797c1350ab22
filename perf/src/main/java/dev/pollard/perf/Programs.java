package dev.pollard.perf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs other programs from the root of the checkout. */
final class Programs {
  static final Path ROOT = Path.of(System.getProperty("pollard.root", ".")).toAbsolutePath();
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Programs() {}

  static Process start(String... command) throws IOException {
    return new ProcessBuilder(command)
        .directory(ROOT.toFile())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  /** What the program prints, if it ends well. */
  static String output(String... command) throws IOException {
    Process process = start(command);
    process.getOutputStream().close();
    try (InputStream output = process.getInputStream()) {
      String text = new String(output.readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException(String.join(" ", command) + " failed");
      }
      return text.strip();
    }
  }

  /** The folder of the apps, installed now if need be. */
  static Path apps() throws IOException {
    return Path.of(output("tools/apps/install"));
  }

  /** One of the scripts in {@code perf/peers}, whose packages are installed now if need be. */
  static String peerScript(String name) throws IOException {
    if (!Files.exists(ROOT.resolve("perf/peers/node_modules/.package-lock.json"))) {
      output(
          "npm",
          "install",
          "--prefix",
          "perf/peers",
          "--ignore-scripts",
          "--no-package-lock",
          "--no-audit",
          "--no-fund");
    }
    return "perf/peers/" + name;
  }
}
