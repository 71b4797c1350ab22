package dev.pollard.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows that the checks of {@link ManualTest} notice a broken page. */
class BrokenManualTest {
  @TempDir Path folder;

  @Test
  void compileErrorIsReportedAtThePagesLine() {
    assertThatThrownBy(() -> run("int a = 1;\nmissing(a);"))
        .hasMessageContainingAll("page_md_4.java:5:", "missing(a)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Integer.parseInt("x");                       | For input string: "x"
          Math.max(1, 2); // → 1                       | states 1 but gives 2
          "2".trim(); // → 2                           | states 2 but gives "2"
          "abc".trim(); // → "b…"                      | states "b…" but gives "abc"
          Math.max(1, 2); // → throws Error            | states Error but gives nothing
          if (false) {¶Math.max(1, 2); // → 2¶}        | stated results that were reached
          """)
  void sampleFailsWhenItIsWrong(String code, String message) {
    assertThatThrownBy(() -> run(code.replace('¶', '\n'))).hasMessageContaining(message);
  }

  @Test
  void linksToMissingFilesAndHeadingsAreFound() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("page.md"),
            """
            # Files, and `more`
            [a](#files-and-more) [b](page.md#less) [c](gone.md) [d](https://a.test/) `[e](code)`
            """);

    assertThat(Page.read(file).brokenLinks()).containsExactly("page.md#less", "gone.md");
  }

  private void run(String code) throws Throwable {
    Page page = new Page(Path.of("page.md"), "# Title\n\n```java\n" + code + "\n```\n");
    try (CompiledSamples compiled = new CompiledSamples(page.samples(), "", folder)) {
      compiled.run(page.samples().get(0));
    }
  }
}
