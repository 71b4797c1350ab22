package dev.pollard.apps;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.pollard.html.window.Window;

/**
 * One page of the site.
 *
 * @param check a script that uses the page as a person would, and gives a value or a promise of one
 * @param expected Chromium's value
 */
public record App(String name, String url, String check, JsonElement expected) {
  /** A script that gives a promise of the check's value as JSON. */
  public String checkAsJson() {
    return "Promise.resolve(" + check + ").then(value => JSON.stringify(value ?? null))";
  }

  /** Runs the check in a window that shows the page. */
  public JsonElement answerIn(Window window) {
    return JsonParser.parseString(String.valueOf(window.await(window.evaluate(checkAsJson()))));
  }
}
