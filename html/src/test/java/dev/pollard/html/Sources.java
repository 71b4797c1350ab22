package dev.pollard.html;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the checkout's source files, whether tests run in its root or in a module. */
final class Sources {
  private Sources() {}

  static Path of(String module) {
    return Path.of(Files.exists(Path.of("idl")) ? "." : "..", module, "src/main/java");
  }
}
