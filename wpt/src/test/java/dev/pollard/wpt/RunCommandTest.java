package dev.pollard.wpt;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path root;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void scoresEachFileAgainstChromiumAndWritesAReport() throws IOException {
    FakeCheckout wpt = new FakeCheckout(root);
    wpt.page("a/half.html", "test(() => {}, 'yes'); test(() => assert_equals(1, 2), 'no')");
    wpt.page("b/ahead.html", "test(() => {}, 'one'); test(() => {}, 'two')");
    wpt.file(
        "list.tsv",
        "file\tgroup\na/half.html\tfirst\t2\t2\t2\t0\nb/ahead.html\tsecond\t2\t1\t0\t0\n");
    Path report = root.resolve("out/report.json");

    int status = run("--list", root + "/list.tsv", "--report", report.toString(), "-f", "3");

    assertThat(status).isZero();
    assertThat(out.toString())
        .isEqualToNormalizingNewlines(
            """
            a/half.html 1/2 (Chromium 2, jsdom 2)
              no: expected 2 but got 1
            group         files    passes  Pollard   jsdom  HtmlUnit
            first             1         1     50.0   100.0       0.0
            second            1         2    100.0     0.0       0.0
            all               2         3     75.0    50.0       0.0
            """);
    JsonObject page =
        JsonParser.parseString(Files.readString(report))
            .getAsJsonObject()
            .getAsJsonArray("results")
            .get(0)
            .getAsJsonObject();
    assertThat(page.get("test").getAsString()).isEqualTo("/a/half.html");
    assertThat(page.getAsJsonArray("subtests").get(1))
        .hasToString("{\"name\":\"no\",\"status\":\"FAIL\",\"message\":\"expected 2 but got 1\"}");
  }

  @Test
  void missingCheckoutSaysHowToGetOne() {
    assertThat(run()).isEqualTo(2);
    assertThat(err.toString().strip())
        .isEqualTo(
            "wpt/run: no checkout in " + root + ": run wpt/checkout, or name one with --root");
  }

  @Test
  void pathWithNoTestIsAnError() throws IOException {
    new FakeCheckout(root);

    assertThat(run("nowhere")).isEqualTo(2);
    assertThat(err.toString().strip()).isEqualTo("wpt/run: no test at nowhere in " + root);
  }

  private int run(String... args) {
    String[] all =
        Stream.concat(Stream.of("--root", root.toString()), Stream.of(args)).toArray(String[]::new);
    return RunCommand.execute(new PrintWriter(out, true), new PrintWriter(err, true), all);
  }
}
