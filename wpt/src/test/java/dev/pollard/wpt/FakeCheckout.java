package dev.pollard.wpt;

import dev.pollard.wpt.results.TestFile;
import dev.pollard.wpt.server.Checkout;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A checkout in a temporary folder, with a stand-in for testharness.js. */
final class FakeCheckout {
  private final Path root;

  FakeCheckout(Path root) throws IOException {
    this.root = root;
    Files.createDirectories(root.resolve("resources"));
    try (InputStream harness = getClass().getResourceAsStream("stand-in-testharness.js")) {
      Files.copy(harness, root.resolve("resources/testharness.js"));
    }
  }

  Checkout checkout() {
    return new Checkout(root);
  }

  TestFile file(String path, String text) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    Files.writeString(root.resolve(path), text);
    return TestFile.unlisted(path);
  }

  TestFile page(String path, String script) throws IOException {
    return file(
        path,
        """
        <script src=/resources/testharness.js></script>
        <script src=/resources/testharnessreport.js></script>
        <script>%s</script>
        """
            .formatted(script));
  }
}
