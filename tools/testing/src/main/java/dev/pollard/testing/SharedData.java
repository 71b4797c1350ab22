package dev.pollard.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds other people's test data, which lives beside the project and never in it. */
public final class SharedData {
  private SharedData() {}

  /** The file or folder. If it is absent the test is skipped, or fails when {@code CI} is set. */
  public static Path path(String name) {
    Path path = Checkout.ROOT.resolveSibling("shared/data").resolve(name);
    if (!Files.exists(path)) {
      String message = "No shared data at " + path;
      if (System.getenv("CI") != null) {
        fail(message);
      }
      System.out.println(message + "; skipping");
      abort(message);
    }
    return path;
  }
}
