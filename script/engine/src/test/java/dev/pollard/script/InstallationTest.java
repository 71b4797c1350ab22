package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
  @Test
  void anotherVersionIsNamedEachTime(@TempDir Path folder) throws IOException {
    Path version = folder.resolve("META-INF/graalvm/org.graalvm.truffle/version");
    Files.createDirectories(version.getParent());
    Files.writeString(version, "24.1.2\n");
    String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");

    assertThat(Processes.linesOf(TwoWindows.class, "-cp", classPath))
        .hasSize(2)
        .allMatch(
            line ->
                line.startsWith(
                    "JavaScript cannot start: org.graalvm.truffle:truffle-api has the version 24.1.2, and Pollard needs"));
  }

  @Test
  void lostManifestEntryIsNamedEachTime() throws IOException {
    assertThat(Processes.linesOf(TwoWindows.class, "-Djdk.util.jar.enableMultiRelease=false"))
        .hasSize(2)
        .allMatch(line -> line.contains("lacks \"Multi-Release: true\""));
  }

  @Test
  void overwrittenServiceFilesAreNamed() {
    ClassLoader merged =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          public Enumeration<URL> getResources(String name) {
            return Collections.enumeration(Stream.ofNullable(getResource(name)).toList());
          }
        };

    assertThatThrownBy(() -> Installation.check(merged))
        .hasMessageContaining("ServicesResourceTransformer");
  }

  static final class TwoWindows {
    public static void main(String[] arguments) {
      for (int i = 0; i < 2; i++) {
        try {
          Pages.open("").close();
        } catch (IllegalStateException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }
}
