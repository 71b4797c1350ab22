package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.html.window.Window;
import dev.pollard.script.Pages;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Values, containers, animations, fonts and SVG: small pages, each with the value that it has in
 * Chromium.
 */
class StyleCasesTest {
  private record Case(String id, String html, String script, JsonElement expected) {}

  @TestFactory
  Stream<DynamicTest> agreeWithChromium() throws IOException {
    String page =
        "<!doctype html><script>" + ChromiumValuesTest.resource("styles.js") + "</script><body>";
    return ChromiumValuesTest.resource("styles.jsonl")
        .lines()
        .map(line -> new Gson().fromJson(line, Case.class))
        .map(each -> DynamicTest.dynamicTest(each.id(), () -> check(page, each)));
  }

  private static void check(String page, Case each) {
    try (Window window = Pages.open(page)) {
      Object result =
          window.await(((ScriptValue) window.evaluate("run")).call(each.html(), each.script()));

      assertThat(JsonParser.parseString((String) result)).isEqualTo(each.expected());
      assertThat(window.runUntilIdle()).isTrue();
      assertThat(window.getErrors()).isEmpty();
    }
  }
}
