package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import org.junit.jupiter.api.Test;

/** Test runners turn Java's assertions on, and pages must behave the same under them. */
class AssertionsEnabledTest {
  @Test
  void variableMayShadowANamedElementInAnyNumberOfWindows() {
    for (int i = 0; i < 30; i++) {
      String page =
          "<p id=list></p><script>var own"
              + i
              + ";</script><script>var list = 'shadowed';</script>";
      try (Window window = Window.fromHtml(page, WindowOptions.builder().scripts(true).build())) {
        assertThat(window.evaluate("list")).isEqualTo("shadowed");
      }
    }
  }
}
