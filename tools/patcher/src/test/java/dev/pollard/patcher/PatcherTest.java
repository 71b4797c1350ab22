package dev.pollard.patcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PatcherTest {
  private static final String HEAD = "--- a/A.java\n+++ b/A.java\n";

  @TempDir Path folder;
  private Path source;

  @BeforeEach
  void writeSource() throws IOException {
    source = Files.writeString(folder.resolve("A.java"), "x\ny\nx\n");
  }

  @Test
  void patchesChangeOnlyTheirOwnLinesInTheOrderOfTheirNames() throws IOException {
    patch("2", "Why.\n" + HEAD + "@@ -3,1 +3,1 @@\n-z\n+w\n");
    patch("1", "Why.\n" + HEAD + "@@ -2,2 +2,2 @@\n y\n-x\n+z\n");

    Patcher.apply(folder, folder);

    assertThat(source).hasContent("x\ny\nw\n");
  }

  @Test
  void onePatchChangesSeveralFiles() throws IOException {
    Path other = Files.writeString(folder.resolve("B.java"), "b\n");
    patch(
        "1",
        "Why.\n"
            + HEAD
            + "@@ -1,1 +1,1 @@\n-x\n+z\n--- a/B.java\n+++ b/B.java\n@@ -1 +1 @@\n-b\n+c\n");

    Patcher.apply(folder, folder);

    assertThat(source).hasContent("z\ny\nx\n");
    assertThat(other).hasContent("c\n");
  }

  @Test
  void patchWithoutADiffIsRefused() throws IOException {
    patch("1", "Why.\n");

    assertThatThrownBy(() -> Patcher.apply(folder, folder)).hasMessageEndingWith("changes no file");
  }

  @Test
  void patchWhoseLinesHaveMovedIsRefusedAndNothingChanges() throws IOException {
    patch("1", "Why.\n" + HEAD + "@@ -1,1 +1,1 @@\n-x\n+z\n");
    patch("2", "Why.\n" + HEAD + "@@ -1,1 +1,1 @@\n-y\n+z\n");

    assertThatThrownBy(() -> Patcher.apply(folder, folder))
        .hasMessageContaining("2.patch does not fit");
    assertThat(source).hasContent("x\ny\nx\n");
  }

  @Test
  void patchWithoutAReasonIsRefused() throws IOException {
    patch("1", HEAD + "@@ -1,1 +1,1 @@\n-x\n+z\n");

    assertThatThrownBy(() -> Patcher.apply(folder, folder))
        .hasMessageEndingWith("must start with its reason");
  }

  private void patch(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name + ".patch"), text);
  }
}
