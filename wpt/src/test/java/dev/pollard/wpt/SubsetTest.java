package dev.pollard.wpt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.pollard.wpt.expected.ExpectedFailures;
import dev.pollard.wpt.results.FileResult;
import dev.pollard.wpt.results.Scores;
import dev.pollard.wpt.results.TestFile;
import dev.pollard.wpt.server.Checkout;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs the subset and holds it to the list of expected failures. */
class SubsetTest {
  @TestFactory
  Stream<DynamicTest> fileFailsExactlyAsListed() throws IOException {
    Checkout checkout = new Checkout(Checkout.defaultRoot());
    if (!checkout.isPresent()) {
      String notice =
          "Skipping web-platform-tests: no checkout in " + checkout.root() + ". Run wpt/checkout.";
      System.out.println(notice);
      abort(notice);
    }
    ExpectedFailures expected = ExpectedFailures.read(Project.EXPECTED);
    List<FileResult> results =
        new Runner(checkout, Runner.DEFAULT_TIMEOUT, Runner.DEFAULT_THREADS)
            .run(TestList.read(Project.SUBSET).files(), result -> {});
    System.out.print(Scores.table(results));
    return results.stream()
        .map(
            result -> {
              String path = result.file().path();
              return dynamicTest(
                  path, () -> assertThat(expected.differences(result)).as(path).isEmpty());
            });
  }

  @Test
  void everyListedFailureIsOfAFileInTheSubsetOrTheWideSample() throws IOException {
    List<TestFile> subset = TestList.read(Project.SUBSET).files();
    List<TestFile> wide = TestList.read(Project.WIDE).files();

    assertThat(subset).hasSize(1525);
    assertThat(wide).hasSize(596);
    assertThat(Stream.concat(subset.stream(), wide.stream()).map(TestFile::path))
        .doesNotHaveDuplicates()
        .containsAll(ExpectedFailures.read(Project.EXPECTED).paths());
  }
}
