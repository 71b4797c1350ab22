package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.pollard.html.window.Window;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Cases after bugs that users of other libraries reported, each with the value that Chromium gives.
 */
class CasesTest {
  @TestFactory
  Stream<DynamicTest> scriptGivesChromiumsValue() throws IOException {
    try (InputStream cases = CasesTest.class.getResourceAsStream("cases.jsonl")) {
      return new String(cases.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> JsonParser.parseString(line).getAsJsonObject())
          .map(json -> DynamicTest.dynamicTest(json.get("id").getAsString(), () -> check(json)));
    }
  }

  private static void check(JsonObject json) {
    String url = "http://example.test/dir/page.html";
    try (Window window =
        Window.fromHtml(json.get("html").getAsString(), url, Pages.options().build())) {
      Object actual = window.evaluate("JSON.stringify(" + json.get("script").getAsString() + ")");

      assertThat(JsonParser.parseString((String) actual)).isEqualTo(json.get("expected"));
    }
  }
}
