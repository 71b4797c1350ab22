package dev.pollard.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pollard.testing.Checkout;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The command's jar says whose work it holds, and under which licences. */
class NoticesTest {
  /** Pollard's classes, among them the few that front a vendor module. */
  private static final Pattern OURS =
      Pattern.compile(
          "dev/pollard/(?!vendor/).*|dev/pollard/vendor/((graaljs|idna)/.*|http/package-info.*)");

  private static List<String> entries;
  private static String notices;

  @BeforeAll
  static void readJar() throws IOException {
    Path jar = Checkout.ROOT.resolve("cli/target/pollard.jar");
    assumeTrue(Files.exists(jar), "The jar is made in Maven's package phase");
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      entries = zip.stream().map(ZipEntry::getName).toList();
      notices =
          new String(
              zip.getInputStream(zip.getEntry("META-INF/THIRD-PARTY.txt")).readAllBytes(),
              StandardCharsets.UTF_8);
    }
  }

  @Test
  void everyClassOfAnotherProjectIsInAFolderThatTheNoticesName() {
    List<String> folders = find("\\b[a-z][a-z0-9/]+/(?=\\s)");

    assertThat(entries.stream().filter(name -> name.endsWith(".class")))
        .map(name -> name.replaceFirst("^META-INF/versions/\\d+/", ""))
        .filteredOn(name -> !OURS.matcher(name).matches())
        .isNotEmpty()
        .filteredOn(name -> folders.stream().noneMatch(name::startsWith))
        .isEmpty();
  }

  @Test
  void everyFileThatTheNoticesNameIsThere() {
    assertThat(find("META-INF/\\S+")).contains("META-INF/LICENSE-jaxen.txt").isSubsetOf(entries);
  }

  private static List<String> find(String regex) {
    return Pattern.compile(regex).matcher(notices).results().map(MatchResult::group).toList();
  }
}
