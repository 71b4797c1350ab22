package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.scripting.ScriptLimits;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.html.window.Window;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecursionTest {
  private static final String OVERFLOW = "RangeError: Maximum call stack size exceeded";

  @Test
  void recursionEndsAtTheCallDepthEachTime() {
    try (Window window = open(50)) {
      window.evaluate("var calls; function f() { calls++; f() }");
      for (int i = 0; i < 2; i++) {
        assertThat(Pages.outcome(window, "calls = 0, f()"))
            .isEqualTo(OVERFLOW + ": calls are nested more than 50 deep");
        assertThat(window.evaluate("calls")).isEqualTo(49.0);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new (class A { constructor() { new A() } })",
        "({get x() { return this.x }}).x",
        "(function f() { [0].map(f) })()",
        "[...(function* g() { yield* g() })()]",
        "(function f() { eval('f()') })()",
        "(function f() { frames[0].Function('f', 'f()')(f) })()"
      })
  void everyKindOfCallCounts(String expression) {
    try (Window window = open(20)) {
      assertThat(Pages.outcome(window, expression))
          .isEqualTo(OVERFLOW + ": calls are nested more than 20 deep");
    }
  }

  @Test
  void everyFinallyRunsWhenTheStackEnds() {
    try (Window window = open(Integer.MAX_VALUE)) {
      window.evaluate("var open = 0; function f() { open++; try { f() } finally { open-- } }");

      assertThat(Pages.outcome(window, "f()")).isEqualTo(OVERFLOW);
      assertThat(window.evaluate("open")).isEqualTo(0.0);
    }
  }

  @Test
  void deepRecursionFitsASmallStackAndCallsJavaOnTheCallersThread() throws Exception {
    Set<String> threads = new HashSet<>();
    Runnable note = () -> threads.add(Thread.currentThread().getName());
    FutureTask<Object> visit =
        new FutureTask<>(
            () -> {
              try (Window window = Pages.open("<p id=p>")) {
                window.addEventListener("x", event -> note.run());
                window.expose(
                    "callBack",
                    arguments -> {
                      note.run();
                      return ((ScriptValue) arguments.get(0)).call();
                    });
                return window.evaluate(
                    """
                    const sum = (n, last) => n ? n + sum(n - 1, last) : last();
                    sum(9000, () => dispatchEvent(new Event('x')) && callBack(() => sum(9000, () => p.dataset.a = 1)))
                    """);
              }
            });

    new Thread(null, visit, "caller", 512 << 10).start();

    assertThat(visit.get()).isEqualTo(2 * 40_504_500.0 + 1);
    assertThat(threads).containsExactly("caller");
  }

  @Test
  void exceptionCrossesBothStacks() {
    try (Window window = open(20_000)) {
      assertThat(
              Pages.outcome(
                  window,
                  "(function f(n) { return n ? f(n - 1) : document.querySelector('') })(9000)"))
          .startsWith("SyntaxError");
    }
  }

  /** Only a new process has classes that are yet to be initialized. */
  @Test
  void catchAtTheEndOfTheStackLeavesTheProcessSound() throws Exception {
    assertThat(Processes.linesOf(FirstScripts.class, "-Xss400k"))
        .containsExactly(
            "true RangeError", "[\"b\",\"1024\"]", "true RangeError", "[\"b\",\"1024\"]");
  }

  private static Window open(int maxCallDepth) {
    ScriptLimits limits = ScriptLimits.builder().maxCallDepth(maxCallDepth).build();
    return Window.fromHtml(
        "<iframe></iframe>", Pages.URL, Pages.options().scriptLimits(limits).build());
  }

  static final class FirstScripts {
    private static final String SCRIPT =
        """
        function atTheEnd(steps) { try { return atTheEnd(steps) } catch (e) { return steps(e) } }
        function f(n) { try { return f(n + 1) } catch (e) { return (n > 0) + ' ' + e.name } }
        f(0) + '\\n' + atTheEnd(() => JSON.stringify([/a(b)/.exec('ab')[1], String(2n ** 10n)]))
        """;

    public static void main(String[] arguments) {
      for (int i = 0; i < 2; i++) {
        try (Window window = Pages.open("")) {
          System.out.println(window.evaluate(SCRIPT));
        }
      }
    }
  }
}
