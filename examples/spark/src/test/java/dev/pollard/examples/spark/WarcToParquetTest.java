package dev.pollard.examples.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pollard.html.ParseLimits;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.scripting.ScriptLimits;
import dev.pollard.html.window.WindowOptions;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netpreserve.jwarc.MediaType;
import org.netpreserve.jwarc.WarcCompression;
import org.netpreserve.jwarc.WarcResponse;
import org.netpreserve.jwarc.WarcWriter;

class WarcToParquetTest {
  @TempDir static Path folder;

  @BeforeAll
  static void writeCrawl() throws IOException {
    Path crawl = Files.createDirectory(folder.resolve("crawl"));
    try (WarcWriter warc =
        new WarcWriter(
            Channels.newChannel(Files.newOutputStream(crawl.resolve("a.warc.gz"))),
            WarcCompression.GZIP)) {
      String html = "Content-Type: text/html; charset=iso-8859-1";
      add(warc, "plain", html, "<title>Café</title><h1> Menu </h1><a href=tea>Tea</a><p hidden>No");
      add(
          warc,
          "app",
          html,
          "<h1 id=h></h1><script>setTimeout(() => h.append('Late'), 5000)</script>");
      add(warc, "busy", html, "<h1>Busy</h1><script>for (;;) {}</script>");
      add(warc, "garbled", html + "\r\nContent-Encoding: gzip", "not gzip");
      add(warc, "huge", html, "<p>".repeat(2000));
      add(warc, "picture", "Content-Type: image/png", "PNG");
    }
    Files.writeString(crawl.resolve("b.warc"), "not a WARC file");
  }

  private static void add(WarcWriter warc, String name, String headers, String body)
      throws IOException {
    byte[] response = ("HTTP/1.1 200 OK\r\n" + headers + "\r\n\r\n" + body).getBytes(ISO_8859_1);
    warc.write(
        new WarcResponse.Builder("https://shop.test/" + name)
            .body(MediaType.HTTP_RESPONSE, response)
            .build());
  }

  private static SparkSession localSpark() {
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .getOrCreate();
  }

  /** A line for each row: the end of its URL, its title, heading and links, and "error". */
  private static List<String> rowsOf(String output) {
    return localSpark()
        .read()
        .parquet(output)
        .selectExpr(
            "concat_ws(' ', substring_index(url, '/', -1), nullif(title, ''), nullif(heading, ''),"
                + " links, if(error is null, null, 'error')) as line")
        .orderBy("line")
        .as(Encoders.STRING())
        .collectAsList();
  }

  @Test
  void commandExtractsWithoutScripts() throws IOException {
    String output = folder.resolve("static").toString();
    localSpark();

    WarcToParquet.main(new String[] {folder.resolve("crawl").toString(), output});

    assertEquals(
        List.of(
            "app",
            "b.warc error",
            "busy Busy",
            "garbled error",
            "huge",
            "plain Café Menu https://shop.test/tea"),
        rowsOf(output));
  }

  @Test
  void scriptsRunAndLimitsReachTheTasks() {
    String output = folder.resolve("scripted").toString();
    WindowOptions options =
        WindowOptions.builder()
            .scripts(true)
            .scriptLimits(ScriptLimits.builder().maxTime(Duration.ofSeconds(5)).build())
            .parseOptions(
                ParseOptions.builder().limits(ParseLimits.builder().maxNodes(1000).build()).build())
            .build();

    WarcToParquet.run(
        localSpark(), folder.resolve("crawl").toString(), output, new Extractor(options));

    assertEquals(
        List.of(
            "app Late",
            "b.warc error",
            "busy error",
            "garbled error",
            "huge error",
            "plain Café Menu https://shop.test/tea"),
        rowsOf(output));
  }
}
