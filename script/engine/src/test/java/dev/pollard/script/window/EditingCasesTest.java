package dev.pollard.script.window;

import static dev.pollard.script.window.ChromiumValuesTest.resource;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.pollard.dom.Element;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import dev.pollard.script.Pages;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Keys and commands in an editing host, each with the markup and the events that Chromium gives.
 */
class EditingCasesTest {
  private record Case(String html, List<String> steps, String expected, String events) {}

  @TestFactory
  Stream<DynamicTest> editGivesChromiumsResult() throws IOException {
    Window window =
        Pages.open("<!doctype html><script>" + resource("editing.js") + "</script><body>");
    return resource("editing.jsonl")
        .lines()
        .map(line -> new Gson().fromJson(line, Case.class))
        .map(
            each ->
                DynamicTest.dynamicTest(
                    each.html() + " " + each.steps(), () -> check(window, each)))
        .onClose(window::close);
  }

  private static void check(Window window, Case each) {
    ((ScriptValue) window.evaluate("setUp")).call(each.html());
    Element host = window.getDocument().querySelector("main");
    for (String step : each.steps()) {
      String argument = step.substring(step.indexOf(' ') + 1);
      if (step.startsWith("type")) {
        User.type(host, argument);
      } else if (step.startsWith("press")) {
        User.press(host, argument);
      } else {
        String[] words = argument.split(" ", 2);
        ((ScriptValue) window.evaluate("document.execCommand.bind(document)"))
            .call(words[0], false, words.length > 1 ? words[1] : "");
      }
    }

    assertThat(window.evaluate("describe() + ' ' + events.join(' ')"))
        .isEqualTo(each.expected() + " " + each.events());
  }
}
