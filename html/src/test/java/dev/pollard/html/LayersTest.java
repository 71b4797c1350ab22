package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the packages that need no document out of the circle of those that do. */
class LayersTest {
  /** Lowest first: each may import only those before it. */
  private static final List<String> BELOW_THE_TREE =
      List.of(
          "internal.microsyntax",
          "internal.encoding",
          "internal.url",
          "url",
          "internal.http",
          "internal.cookie",
          "file",
          "net",
          "internal.fetch",
          "scripting",
          "internal.engine",
          "internal.loop");

  private static final Pattern IMPORT =
      Pattern.compile("import (?:static )?dev\\.pollard\\.((?:html|dom)[a-z.]*)\\.[A-Z]");

  @Test
  void lowPackagesImportOnlyLowerOnes() throws IOException {
    Set<String> lower = new HashSet<>();
    for (String name : BELOW_THE_TREE) {
      lower.add("html." + name);
      assertThat(importsOf(name)).as(name).isSubsetOf(lower);
    }
  }

  private static Set<String> importsOf(String name) throws IOException {
    Path folder = Sources.of("html").resolve("dev/pollard/html/" + name.replace('.', '/'));
    Set<String> imported = new TreeSet<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        IMPORT.matcher(Files.readString(file)).results().forEach(m -> imported.add(m.group(1)));
      }
    }
    return imported;
  }
}
