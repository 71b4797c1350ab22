package dev.pollard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command on files as people have them, and its subcommands that rewrite a page. */
class FileKindsTest {
  private static final String FEED = "<rss><item><link>https://a.test/1</link></item></rss>";
  private static final String SITEMAP =
      "<urlset xmlns='urn:s' xmlns:i='urn:i'><url><loc>a</loc><i:loc>b</i:loc></url></urlset>";

  private record Outcome(int status, String out, String err) {}

  @TempDir Path folder;

  private static Outcome pipe(byte[] input, String... args) {
    Writer out = new StringWriter();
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
    return pipe(input.getBytes(StandardCharsets.UTF_8), args);
  }

  private static Outcome printed(String out) {
    return new Outcome(0, out, "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\uFEFF<?xml version='1.0'?>\n<!--c--><?xml-stylesheet href='a'?>"})
  void feedFromAPipeIsXml(String prolog) {
    assertThat(pipe(prolog + FEED, "query", "item link", "--text"))
        .isEqualTo(printed("https://a.test/1\n"));
  }

  @Test
  void flagsDecideTheSyntax() {
    assertThat(pipe(FEED, "query", "link", "--text", "--html")).isEqualTo(printed("\n"));
    assertThat(pipe("<r><link>a</link></r>", "query", "link", "--text", "--xml"))
        .isEqualTo(printed("a\n"));
    assertThat(pipe("<?xml version='1.0'?><!DOCTYPE html><html><p>a<br>", "query", "p", "--text"))
        .isEqualTo(printed("a\n"));
  }

  @Test
  void sloppyFeedNeedsLenient() {
    String feed = "\n<?xml version='1.0'?><rss><title>R & D&hellip;</title></rss>";
    assertThat(pipe(feed, "query", "title").err()).endsWith("; --lenient reads it anyway\n");
    assertThat(pipe(feed, "query", "title", "--text", "--lenient")).isEqualTo(printed("R & D…\n"));
  }

  @Test
  void gzipIsUnpackedAndOtherFormatsAreRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(SITEMAP.getBytes(StandardCharsets.UTF_8));
    }
    assertThat(pipe(bytes.toByteArray(), "query", "i|loc", "--text")).isEqualTo(printed("b\n"));
    assertThat(pipe(Arrays.copyOf(bytes.toByteArray(), 30), "tree"))
        .isEqualTo(new Outcome(2, "", "pollard: standard input: the gzip data is cut off\n"));
    assertThat(pipe("%PDF-1.7", "tree").err()).contains("this is a PDF file");
  }

  @Test
  void mhtmlResolvesLinksAgainstWhereItWasSaved() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("page.mht"),
            "MIME-Version: 1.0\nContent-Type: text/html\nContent-Location: https://a.test/\n"
                + "Content-Transfer-Encoding: quoted-printable\n\n<a href=3Db>");
    assertThat(pipe("", "query", "a", file.toString(), "--attr", "href"))
        .isEqualTo(printed("https://a.test/b\n"));
  }

  @Test
  void xpathKnowsPrefixesAndExplainsADefaultNamespace() {
    assertThat(pipe(SITEMAP, "query", "--xpath", "//_:loc | //i:loc", "--text"))
        .isEqualTo(printed("a\nb\n"));
    Outcome miss = pipe(SITEMAP, "query", "--xpath", "//loc");
    assertThat(miss.status()).isEqualTo(1);
    assertThat(miss.err()).contains("<loc> is in the default namespace urn:s", "write _:loc");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--text", "--json", "--count", "--inner-text", "--attr=href"})
  void streamingPrintsWhatParsingDoes(String format) {
    String page = "<base href=https://a.test/><p><a href=1>tea</a><a href=2>Tea<br>2</a><a>x";
    Outcome parsed = pipe(page, "query", "a:contains(tea)", format);
    assertThat(parsed.status()).isZero();
    assertThat(pipe(page, "query", "a:contains(tea)", format, "--stream")).isEqualTo(parsed);
  }

  @Test
  void streamingStopsAtTheLimitAndRefusesWhatNeedsLaterInput() {
    assertThat(pipe("<p>1<p>2<p>3", "query", "p", "--stream", "--limit", "2", "--text"))
        .isEqualTo(printed("1\n2\n"));
    assertThat(pipe("", "query", "p:last-child", "--stream").err())
        .contains("the selector \"p:last-child\" cannot be streamed");
  }

  @Test
  void cleanTakesAPresetAndAdditionsAndReports() {
    assertThat(pipe("<script>1</script><b onclick=1>é</b><h1>a</h1>", "clean", "--report"))
        .isEqualTo(
            new Outcome(
                0,
                "<b>é</b>\na\n",
                "pollard: removed <script>\npollard: removed onclick on <b>\npollard: removed <h1>\n"));
    assertThat(
            pipe(
                "<b><img src=a alt=b id=c><hr>",
                "clean",
                "--preset",
                "text",
                "--allow",
                "hr, img[src alt]",
                "--url",
                "https://a.test/"))
        .isEqualTo(printed("<img src=\"https://a.test/a\" alt=\"b\"><hr>\n"));
    assertThat(pipe("", "clean", "--allow", "script").err())
        .contains("<script> cannot be made safe");
  }

  @Test
  void inlineStylesChangesNothingElse() throws IOException {
    Path sheet = Files.writeString(folder.resolve("brand.css"), "p { top: 0 }");
    assertThat(
            pipe(
                "<style>p{color:red}</style><P>&eacute;",
                "inline-styles",
                "--css",
                sheet.toString()))
        .isEqualTo(printed("<P style=\"color:red; top: 0\">&eacute;\n"));
  }

  @Test
  void cleanResolvesLinksAgainstTheBaseElement() {
    assertThat(
            pipe("<base href=/tea/><a href=green>a</a>", "clean", "--url", "https://a.test/").out())
        .isEqualTo("<a href=\"https://a.test/tea/green\" rel=\"nofollow\">a</a>\n");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void readsANamedPipe() throws IOException, InterruptedException {
    String fifo = folder.resolve("page").toString();
    assertThat(new ProcessBuilder("mkfifo", fifo).start().waitFor()).isZero();
    Process writer = new ProcessBuilder("sh", "-c", "echo '<p>Tea</p>' > \"$0\"", fifo).start();
    try {
      assertThat(pipe("", "query", "p", fifo, "--text")).isEqualTo(printed("Tea\n"));
    } finally {
      writer.destroy();
    }
  }
}
