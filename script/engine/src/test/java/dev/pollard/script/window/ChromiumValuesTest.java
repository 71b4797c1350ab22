package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.html.window.Window;
import dev.pollard.script.Pages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Small scripts, each with the value that it has in Chromium. A script may give a promise. */
class ChromiumValuesTest {
  private record Case(String id, String script, JsonElement expected) {}

  @TestFactory
  Stream<DynamicTest> canvas() throws IOException {
    return casesOf("canvas");
  }

  @TestFactory
  Stream<DynamicTest> smallApis() throws IOException {
    return casesOf("small-apis");
  }

  private static Stream<DynamicTest> casesOf(String name) throws IOException {
    Window window =
        Pages.open("<!doctype html><script>" + resource("values.js") + "</script><body>");
    return resource(name + ".jsonl")
        .lines()
        .map(line -> new Gson().fromJson(line, Case.class))
        .map(each -> DynamicTest.dynamicTest(each.id(), () -> check(window, each)))
        .onClose(window::close);
  }

  private static void check(Window window, Case each) {
    ((ScriptValue) window.evaluate("run")).call(each.script());
    window.runUntilIdle();

    assertThat(JsonParser.parseString((String) window.evaluate("result")))
        .isEqualTo(each.expected());
  }

  static String resource(String name) throws IOException {
    try (InputStream stream = ChromiumValuesTest.class.getResourceAsStream(name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
