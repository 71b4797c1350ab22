package dev.pollard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PollardTest {
  private static final String SHOP =
      Path.of(System.getProperty("pollard.root"), "examples/samples/shop.html").toString();

  private record Outcome(int status, String out, String err) {}

  @TempDir Path folder;

  private static Outcome run(byte[] input, Writer out, String... args) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        new Streams(
            new ByteArrayInputStream(input),
            out,
            new PrintStream(err, true, StandardCharsets.UTF_8));
    int status = new Pollard(streams).run(List.of(args));
    return new Outcome(status, out.toString(), err.toString(StandardCharsets.UTF_8));
  }

  private static Outcome pipe(String input, String... args) {
    return run(input.getBytes(StandardCharsets.UTF_8), new StringWriter(), args);
  }

  private static Outcome printed(String out) {
    return new Outcome(0, out, "");
  }

  @Test
  void queryPrintsOuterHtmlByDefault() {
    assertThat(pipe("<p class=a>1<p>2", "query", "p"))
        .isEqualTo(printed("<p class=\"a\">1</p>\n<p>2</p>\n"));
  }

  @Test
  void queryPrintsTextInEitherSense() {
    String page = "<div>a <br>b<span hidden>é</span></div>";

    assertThat(pipe(page, "query", "div", "--text")).isEqualTo(printed("a bé\n"));
    assertThat(pipe(page, "query", "--inner-text", "div")).isEqualTo(printed("a\nb\n"));
  }

  @Test
  void linksAreResolvedOnlyWhenThePageHasAWebUrl() {
    String page = "<a href=../b>1</a><a>2</a>";

    assertThat(pipe(page, "query", "a", "--attr", "href")).isEqualTo(printed("../b\n"));
    assertThat(pipe(page, "query", "a", "--attr", "href", "--url", "http://x.test/a/c"))
        .isEqualTo(printed("http://x.test/b\n"));
  }

  @Test
  void countAddsUpAllFilesAndNoMatchIsStatusOne() {
    assertThat(pipe("", "query", ".product", SHOP, SHOP, "--count")).isEqualTo(printed("6\n"));
    assertThat(pipe("", "query", "table", SHOP, "--count")).isEqualTo(new Outcome(1, "0\n", ""));
  }

  @Test
  void jsonDescribesEachMatch() {
    assertThat(pipe("<b id=x>\"1\"</b>", "query", "b", "--json").out())
        .isEqualToIgnoringWhitespace(
            """
            [{"source": "-", "text": "\\"1\\"", "tag": "b", "attributes": {"id": "x"}, "html": "<b id=\\"x\\">\\"1\\"</b>"}]
            """);
  }

  @Test
  void xpathGivesNodesOrAValue() {
    assertThat(pipe("<a href=x>1</a>", "query", "--xpath", "//a/@href")).isEqualTo(printed("x\n"));
    assertThat(pipe("", "query", "--xpath", "count(//li)", SHOP)).isEqualTo(printed("3\n"));
  }

  @Test
  void charsetOverridesWhatThePageDeclaresAndRenderCorrectsIt() {
    byte[] page = "<meta charset=koi8-r>é".getBytes(StandardCharsets.ISO_8859_1);

    assertThat(run(page, new StringWriter(), "render", "--charset", "latin1"))
        .isEqualTo(printed("<html><head><meta charset=\"UTF-8\"></head><body>é</body></html>\n"));
  }

  @Test
  void fileNamedAsXmlIsReadAsXml() throws IOException {
    Path feed = Files.writeString(folder.resolve("feed.xml"), "<rss><link>x</link></rss>");

    assertThat(pipe("", "query", "link", feed.toString(), "--text")).isEqualTo(printed("x\n"));
  }

  @Test
  void treeShowsEveryNode() {
    assertThat(pipe("<!doctype html><template>a\n</template><!--c-->", "tree").out())
        .isEqualTo(
            """
            #document
              <!DOCTYPE html>
              <html>
                <head>
                  <template>
                    #document-fragment
                      "a\\n"
                  #comment "c"
                <body>
            """);
  }

  @Test
  void pageScriptsRunOnlyWhenAsked() {
    assertThat(pipe("", "eval", "today.textContent", SHOP)).isEqualTo(printed("\"Counting…\"\n"));
    assertThat(pipe("", "query", "#today", SHOP, "--text", "--scripts"))
        .isEqualTo(printed("2 products in stock\n"));
  }

  @Test
  void evalAwaitsPromises() {
    assertThat(pipe("", "eval", "new Promise(r => setTimeout(r, 9000, {a: [1, null]}))"))
        .isEqualTo(printed("{\"a\":[1,null]}\n"));
    assertThat(pipe("", "eval", "1 + 1")).isEqualTo(printed("2\n"));
    assertThat(pipe("", "eval", "undefined")).isEqualTo(printed("null\n"));
  }

  @Test
  void storageOutlivesTheCommand() {
    String count = "localStorage.n = +(localStorage.n ?? 0) + 1";
    String[] args = {
      "eval", count, "--url", "http://x.test/", "--offline", "--storage", folder.toString()
    };

    assertThat(List.of(pipe("", args), pipe("", args)))
        .containsExactly(printed("1\n"), printed("2\n"));
  }

  @Test
  void renderWaitsForWhatEvalStarts() {
    String code = "setTimeout(() => document.body.innerHTML = '<hr>', 500)";

    assertThat(pipe("", "render", "--eval", code, "--wait-for", "hr"))
        .isEqualTo(printed("<html><head></head><body><hr></body></html>\n"));
  }

  @Test
  void microdataAndOutlineDescribeThePage() {
    assertThat(pipe("", "microdata", SHOP).out()).contains("\"Crème fraîche\"");
    assertThat(pipe("", "outline", SHOP).out().lines().map(String::strip))
        .containsExactly("The Corner Shop", "On the shelf", "Today");
  }

  @Test
  void urlIsFetchedUnlessOffline() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/page",
        exchange -> {
          byte[] body = "<h1>\u0410</h1>".getBytes(Charset.forName("koi8-r"));
          exchange.getResponseHeaders().add("Content-Type", "text/html; charset=utf-8");
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    try {
      String base = "http://localhost:" + server.getAddress().getPort();

      assertThat(pipe("", "query", "h1", base + "/page", "--text", "--charset", "koi8-r"))
          .isEqualTo(printed("\u0410\n"));
      assertThat(pipe("", "query", "h1", base + "/none").err())
          .isEqualTo("pollard: " + base + "/none: the server answered 404\n");
      Outcome offline = pipe("", "query", "h1", base + "/page", "--offline");
      assertThat(offline.status()).isEqualTo(2);
      assertThat(offline.err())
          .isEqualTo("pollard: GET " + base + "/page: --offline forbids the network\n");
    } finally {
      server.stop(0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      query li:nth-child(2n+    | at column 17
      query p missing.html      | missing.html: no such file
      query p --charset klingon | no encoding called "klingon"
      query p --url nowhere     | nowhere
      query p --text --count    | --text and --count do not go together
      query p --attr            | --attr needs a value
      query p --txt             | --txt
      query                     | SELECTOR is missing
      tree a b                  | one page is taken, not 2
      eval missing()            | missing is not defined
      render --wait-for hr      | hr
      quarry                    | there is no command "quarry"
      """)
  void errorIsOneLineThatNamesTheCause(String command, String cause) {
    Outcome outcome = pipe("", command.split(" "));

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).startsWith("pollard: ").contains(cause).hasLineCount(1);
  }

  @Test
  void closedPipeIsSilent() {
    Writer closed =
        new FilterWriter(new StringWriter()) {
          @Override
          public void flush() throws IOException {
            throw new IOException("Broken pipe");
          }
        };

    assertThat(run(new byte[0], closed, "tree").err()).isEmpty();
  }

  @Test
  void helpHasExamplesAndOptions() {
    assertThat(pipe("", "--help").out()).contains("Examples:\n  pollard query");
    assertThat(pipe("", "query", "--help").out()).contains("--attr NAME", "Examples:");
  }

  @Test
  void evalPrintsNodesAsMarkup() {
    assertThat(pipe("<b>1</b><b>2</b>", "eval", "document.querySelector('b')"))
        .isEqualTo(printed("\"<b>1</b>\"\n"));
    assertThat(pipe("<b>1</b>2", "eval", "document.body.childNodes", "--real-clock"))
        .isEqualTo(printed("[\"<b>1</b>\",\"2\"]\n"));
  }
}
