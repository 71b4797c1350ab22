package dev.pollard.wpt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.wpt.results.FileResult;
import dev.pollard.wpt.results.PageResult;
import dev.pollard.wpt.results.Subtest;
import dev.pollard.wpt.results.TestFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunnerTest {
  private static final String PASS = "test(() => {}, 'passes');";

  @TempDir Path root;
  private FakeCheckout wpt;

  @BeforeEach
  void makeCheckout() throws IOException {
    wpt = new FakeCheckout(root);
  }

  @Test
  void failingAssertionIsAFailure() throws IOException {
    FileResult result = run(wpt.page("a.html", PASS + "test(() => assert_equals(1, 2), 'fails')"));

    assertThat(result.failures())
        .containsExactly(new Subtest("fails", "FAIL", "expected 2 but got 1"));
    assertThat(result.score()).isEqualTo(0.5);
  }

  @Test
  void scriptErrorIsAFailureThoughSubtestsPass() throws IOException {
    FileResult result = run(wpt.page("a.html", PASS + "throw new Error('broken')"));

    assertThat(result.failures()).containsExactly(new Subtest("(harness)", "ERROR", "broken"));
  }

  @Test
  void hangFailsAlone() throws IOException {
    TestFile fine = wpt.page("fine.html", PASS);
    // The engine starts here, outside the short timeout.
    run(fine);

    List<FileResult> results =
        new Runner(wpt.checkout(), Duration.ofSeconds(3), 1)
            .run(List.of(wpt.page("hang.html", "for (;;);"), fine), result -> {});

    assertThat(results.get(0).failures()).extracting(Subtest::status).containsExactly("TIMEOUT");
    assertThat(results.get(0).score()).isZero();
    assertThat(results.get(1).score()).isEqualTo(1);
  }

  @Test
  void fileWithNoResultsIsAFailure() throws IOException {
    for (TestFile file :
        List.of(
            wpt.file("plain.html", "<p>"),
            wpt.page("empty.html", ""),
            TestFile.unlisted("absent.html"))) {
      FileResult result = run(file);

      assertThat(result.failures()).extracting(Subtest::name).containsExactly("(harness)");
      assertThat(result.score()).isZero();
    }
  }

  @Test
  void scriptTestRunsInEachVariantAfterItsMetaScripts() throws IOException {
    wpt.file("dir/helper.js", "var word = 'ran';");
    TestFile file =
        wpt.file(
            "dir/a.any.js",
            """
            // META: script=helper.js
            // META: variant=?one
            // META: variant=?two
            test(() => assert_equals(GLOBAL.isWindow(), true), 'both');
            test(() => {}, word + location.search);
            """);

    FileResult result = run(file);

    assertThat(result.pages())
        .extracting(PageResult::id)
        .containsExactly("/dir/a.any.html?one", "/dir/a.any.html?two");
    assertThat(result.subtests())
        .extracting(Subtest::name)
        .containsExactly("both", "ran?one", "ran?two");
    assertThat(result.failures()).isEmpty();
  }

  private FileResult run(TestFile file) {
    return new Runner(wpt.checkout(), Runner.DEFAULT_TIMEOUT, 1).run(file);
  }
}
