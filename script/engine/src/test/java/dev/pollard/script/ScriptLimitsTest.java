package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.scripting.ScriptLimitException;
import dev.pollard.html.scripting.ScriptLimits;
import dev.pollard.html.window.Window;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptLimitsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (;;) {}",
        "for (;;) try { for (;;) {} } catch (e) {} finally { continue; }",
        "addEventListener('x', () => { for (;;) {} }); for (;;) dispatchEvent(new Event('x'))",
        "Promise.resolve().then(() => { for (;;) {} })",
        "(function f(n) { if (n) f(n - 1); for (;;) {} })(5000)",
        "/^(a+)+\\1$/.test('a'.repeat(100) + 'b')"
      })
  void endlessScriptIsStoppedAndTheWindowGoesOn(String script) {
    try (Window window = open(ScriptLimits.builder().maxTime(Duration.ofMillis(500)))) {
      assertThatThrownBy(() -> window.evaluate(script))
          .isInstanceOf(ScriptLimitException.class)
          .hasMessage("A script was stopped after its time limit of 500 ms");
      assertThat(window.evaluate("1 + 1")).isEqualTo(2.0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Promise.resolve().then(again)",
        "queueMicrotask(again)",
        "(async () => { await 0; again(); })()"
      })
  void endlessMicrotasksAreStoppedAndDropped(String next) {
    try (Window window = open(ScriptLimits.builder().maxMicrotasks(100))) {
      assertThatThrownBy(
              () ->
                  window.evaluate(
                      "var runs = -1; function again() { runs++; " + next + " } again()"))
          .isInstanceOf(ScriptLimitException.class)
          .hasMessage("A script was stopped after 100 microtasks in a row");
      assertThat(window.evaluate("runs")).isEqualTo(100.0);
    }
  }

  @Test
  void runawayRecursionIsARangeError() {
    try (Window window = open(ScriptLimits.builder())) {
      assertThat(Pages.outcome(window, "(function f() { f() })()"))
          .isEqualTo(
              "RangeError: Maximum call stack size exceeded: calls are nested more than 20000 deep");
    }
  }

  @Test
  void recursionThroughTheDomEndsAtTheCallbackDepth() {
    try (Window window = open(ScriptLimits.builder().maxCallbackDepth(10))) {
      String script =
          "var runs = 0; addEventListener('x', () => { runs++; dispatchEvent(new Event('x')) }); dispatchEvent(new Event('x')); runs";

      assertThat(window.evaluate(script)).isEqualTo(9.0);
    }
  }

  @Test
  void limitMustBePositive() {
    assertThatThrownBy(() -> ScriptLimits.builder().maxTime(Duration.ZERO))
        .hasMessage("maxTime: PT0S is not positive");
  }

  private static Window open(ScriptLimits.Builder limits) {
    return Window.fromHtml(
        "", Pages.URL, Pages.options().scriptLimits(limits.build()).onError(error -> {}).build());
  }
}
