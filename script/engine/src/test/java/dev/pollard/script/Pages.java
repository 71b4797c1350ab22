package dev.pollard.script;

import dev.pollard.html.url.URL;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;

/** Opens the scripted windows of these tests. */
public final class Pages {
  /** Where they are. */
  public static final String URL = "https://example.test/dir/page.html";

  private Pages() {}

  public static WindowOptions.Builder options() {
    return WindowOptions.builder().scripts(true);
  }

  public static Window open(String markup) {
    return Window.fromHtml(markup, URL, options().build());
  }

  /** Evaluates an expression, and gives its value or what it threw as a string. */
  public static String outcome(Window window, String expression) {
    return (String) window.evaluate("try { String((" + expression + ")) } catch (e) { String(e) }");
  }
}
