package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.net.Fixtures;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** A site in memory, and windows on it whose console is collected. */
abstract class ScriptedSite {
  static final String SITE = "https://example.test/";
  static final String OTHER = "https://other.test/";

  final Fixtures.Builder site = Fixtures.builder(SITE);
  final List<String> console = new ArrayList<>();
  final WindowOptions.Builder options =
      WindowOptions.builder()
          .scripts(true)
          .onNewPage(window -> window.evaluate("var log = console.log"))
          .onConsole(message -> console.add(message.getText()));

  private final List<Window> windows = new ArrayList<>();

  Window open(String markup) {
    Window window = Window.fromHtml(markup, SITE, options.loader(site.build()).build());
    windows.add(window);
    return window;
  }

  /** What the page has logged by the time that it is idle. */
  List<String> run(String markup) {
    assertThat(open(markup).runUntilIdle()).isTrue();
    return console;
  }

  List<String> runScript(String script) {
    return run("<body><script>" + script + "</script>");
  }

  @AfterEach
  void closeWindows() {
    windows.forEach(Window::close);
  }
}
