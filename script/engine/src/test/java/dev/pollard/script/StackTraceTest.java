package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pollard.html.window.Window;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Functions are called past Truffle's list of calls, and stack traces come from Pollard's own. */
class StackTraceTest {
  private static final String PAGE =
      """
      <script>
      function inner() { null.x }
      function describe(error) {
        return error.stack.match(/\\w+ \\(.*:\\d+:\\d+\\)/g).map(at => at.replace(/\\(.*:(\\d+):\\d+\\)/, '$1')).join();
      }
      </script>
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          inner()                                         | inner 2,outer 2
          new inner                                       | inner 2,outer 2
          inner.bind(null)()                              | inner 2,outer 2
          [1].map(inner)                                  | inner 2,outer 2
          new Proxy({}, {get: inner}).a                   | inner 2,outer 2
          eval('inner()')                                 | inner 2,eval 1,outer 2
          (function* made() { inner() })().next()         | inner 2,made 2,outer 2
          document.querySelector(':')                     | outer 2
          (function hide() { const e = {}; Error.captureStackTrace(e, hide); throw e })() | outer 2
          """)
  void traceNamesEachFunctionAndItsLine(String statement, String expected) {
    try (Window window = Pages.open(PAGE)) {
      String code =
          "try { (function outer() {\n" + statement + "\n})() } catch (e) { describe(e) }";

      assertThat(window.evaluate(code)).isEqualTo(expected);
    }
  }

  @Test
  void traceGoesOnThroughAwait() {
    try (Window window = Pages.open(PAGE)) {
      Object promise =
          window.evaluate(
              """
              async function later() { await 0; throw new Error }
              (async function waiting() { await later() })().catch(describe)
              """);

      assertThat(window.await(promise)).isEqualTo("later 1,waiting 2");
    }
  }

  @Test
  void listenerDoesNotInheritAPlaceFromTheOneBefore() {
    try (Window window = Pages.open(PAGE)) {
      String code =
          """
          let trace;
          addEventListener('a', function first() { 'a'.charCodeAt(0) });
          addEventListener('a', function second() { trace = describe(new Error) });
          (function outer() { dispatchEvent(new Event('a')) })();
          trace
          """;

      assertThat(window.evaluate(code)).isEqualTo("second 3,outer 4");
    }
  }

  @Test
  void programsOwnContextKeepsTheFramesOfItsExceptions() {
    try (Context context =
        Context.newBuilder("js").option("engine.WarnInterpreterOnly", "false").build()) {
      PolyglotException thrown =
          catchThrowableOfType(
              PolyglotException.class,
              () -> context.eval("js", "function a() { b() } function b() { null.x } a()"));

      assertThat(thrown.getPolyglotStackTrace())
          .extracting(PolyglotException.StackFrame::getRootName)
          .startsWith("b", "a");

      context.eval(
          "js",
          """
          async function later() { await 0; throw new Error }
          (async function waiting() { await later() })().catch(e => globalThis.trace = e.stack)
          """);

      assertThat(context.eval("js", "trace").asString()).contains("at async waiting");
    }
  }
}
