package dev.pollard.wpt.expected;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.wpt.results.FileResult;
import dev.pollard.wpt.results.PageResult;
import dev.pollard.wpt.results.Subtest;
import dev.pollard.wpt.results.TestFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpectedFailuresTest {
  @TempDir Path folder;

  @Test
  void listedFailuresMakeNoDifference() throws IOException {
    assertThat(
            list("No layout\n  a.html\n    width\n    rect *\n")
                .differences(result("+ok", "-width", "-rect 1")))
        .isEmpty();
  }

  @Test
  void newFailureUnlistedPassStaleEntryAndMissingReasonAreDifferences() throws IOException {
    ExpectedFailures list =
        list("Why\n  a.html\n    rect *\n    gone\nTODO\n  a.html\n    later\n");

    assertThat(list.differences(result("-new", "-rect 1", "+rect 2", "-later")))
        .containsExactly(
            "new failure: new: FAIL wrong",
            "unlisted pass: rect 2",
            "listed, but no such failure: gone",
            "no reason given in dom.txt: later");
  }

  @Test
  void rewriteKeepsReasonsNarrowsPatternsAndMarksNewEntries() throws IOException {
    ExpectedFailures list = list("Why\n  a.html\n    rect *\n    fixed\n  other.html\n    *\n");
    FileResult result =
        result(
            "+fixed", "+rect a", "-rect b1", "-rect b2", "-rect b3", "-rect b4", "-rect c", "-new");

    assertThat(list.rewrite(List.of(result))).isEqualTo(1);
    assertThat(Files.readString(folder.resolve("dom.txt")))
        .isEqualTo(
            """
            TODO
              a.html
                new

            Why
              a.html
                rect b*
                rect c
              other.html
                *
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "\"\"", " a ", "a*", "a\\", "\\u0041", "a\nb\0", "\ud800", "\u2028", "😀"})
  void anyNameSurvivesTheList(String name) {
    for (boolean open : List.of(false, true)) {
      List<Expectation> entries =
          List.of(new Expectation("s", "Why", "a.html", new NamePattern(name, open)));

      assertThat(ListFormat.parse("s", ListFormat.format(entries).lines().toList()))
          .isEqualTo(entries);
    }
  }

  @Test
  void subtestWithoutAFileIsRefusedWithItsLine() {
    assertThatThrownBy(() -> list("Why\n    width\n")).hasMessageStartingWith("dom.txt:2: ");
  }

  private ExpectedFailures list(String text) throws IOException {
    Files.writeString(folder.resolve("dom.txt"), text);
    return ExpectedFailures.read(folder);
  }

  /** Each name follows a plus if it passed, or a minus. */
  private static FileResult result(String... outcomes) {
    List<Subtest> subtests =
        Stream.of(outcomes)
            .map(
                each ->
                    new Subtest(each.substring(1), each.startsWith("+") ? "PASS" : "FAIL", "wrong"))
            .toList();
    PageResult page =
        new PageResult("/a.html", PageResult.Status.OK, null, subtests, Duration.ZERO);
    return new FileResult(new TestFile("a.html", "dom", null), List.of(page));
  }
}
