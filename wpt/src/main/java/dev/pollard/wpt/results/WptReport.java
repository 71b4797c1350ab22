package dev.pollard.wpt.results;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Properties;

/** Writes results in the wptreport format, which wpt.fyi and WPT's own tools read. */
public final class WptReport {
  private WptReport() {}

  public static void write(Path file, List<FileResult> results, Instant start, Instant end)
      throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    try (JsonWriter json =
        new JsonWriter(
            new BufferedWriter(
                new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8)))) {
      json.beginObject();
      writeRunInfo(json);
      json.name("time_start").value(start.toEpochMilli());
      json.name("time_end").value(end.toEpochMilli());
      json.name("results").beginArray();
      for (FileResult result : results) {
        for (PageResult page : result.pages()) {
          write(json, page);
        }
      }
      json.endArray().endObject();
    }
  }

  /** What wpt.fyi needs to file a report. Its "revision" is that of the tests. */
  private static void writeRunInfo(JsonWriter json) throws IOException {
    Properties build = new Properties();
    try (InputStream in = WptReport.class.getResourceAsStream("build.properties")) {
      build.load(in);
    }
    String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    json.name("run_info").beginObject();
    json.name("product").value("pollard");
    json.name("browser_version").value(build.getProperty("version"));
    json.name("os").value(os.startsWith("windows") ? "win" : os.startsWith("mac") ? "mac" : os);
    json.name("os_version").value(System.getProperty("os.version"));
    json.name("revision").value(build.getProperty("revision"));
    json.endObject();
  }

  private static void write(JsonWriter json, PageResult page) throws IOException {
    json.beginObject().name("test").value(page.id());
    json.name("status").value(page.status().name()).name("message").value(page.message());
    json.name("duration").value(page.duration().toMillis());
    json.name("subtests").beginArray();
    for (Subtest subtest : page.subtests()) {
      json.beginObject().name("name").value(subtest.name());
      json.name("status").value(subtest.status()).name("message").value(subtest.message());
      json.endObject();
    }
    json.endArray().endObject();
  }
}
