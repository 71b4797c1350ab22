package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.events.MessageEvent;
import dev.pollard.html.events.MessageEventInit;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.html.window.Window;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EmbeddingTest {
  private final Window window = Pages.open("<p>Hello");

  @AfterEach
  void close() {
    window.close();
  }

  @Test
  void valuesComeBackAsJavaObjects() {
    ScriptValue array =
        (ScriptValue) window.evaluate("['a', 1, true, null, undefined, document.body]");

    assertThat(array.toList())
        .containsExactly("a", 1.0, true, null, null, window.getDocument().querySelector("body"));
  }

  @Test
  void messageEventMadeInJavaReachesScript() {
    window.evaluate("onmessage = e => got = [e.data.total, e.origin, e.source === window].join()");
    MessageEventInit init =
        MessageEventInit.builder()
            .data(Map.of("total", 3))
            .origin("https://pay.test")
            .source(window)
            .build();

    window.dispatchEvent(new MessageEvent("message", init));

    assertThat(window.evaluate("got")).isEqualTo("3,https://pay.test,true");
  }

  @Test
  void objectCanBeReadWrittenAndCalled() {
    ScriptValue object = (ScriptValue) window.evaluate("({n: 1, add(m) { return this.n + m; }})");

    object.set("n", 40);

    assertThat(object.invoke("add", 2)).isEqualTo(42.0);
    assertThat(object.toMap()).containsOnlyKeys("n", "add");
    assertThat(object.toJson()).isEqualTo("{\"n\":40}");
  }

  @Test
  void exposedFunctionTakesAndGivesValues() {
    window.expose("describe", arguments -> Map.of("seen", arguments));

    assertThat(window.evaluate("JSON.stringify(describe('a', 2, undefined))"))
        .isEqualTo("{\"seen\":[\"a\",2,null]}");
  }

  @Test
  void exceptionOfExposedFunctionIsCatchableAndStaysTheCause() {
    IllegalStateException failure = new IllegalStateException("no luck");
    window.expose(
        "fail",
        arguments -> {
          throw failure;
        });

    assertThat(Pages.outcome(window, "fail()")).isEqualTo("Error: no luck");
    assertThatThrownBy(() -> window.evaluate("fail()"))
        .isInstanceOf(ScriptException.class)
        .hasCause(failure);
  }

  @Test
  void javaObjectThatIsNoWebObjectNeverReachesScript() {
    window.expose("leak", arguments -> Path.of("."));

    assertThat(Pages.outcome(window, "leak()"))
        .matches("TypeError: A .*Path cannot be given to script");
  }

  @Test
  void globalObjectHasNoWayToTheHost() {
    String names =
        "['Java', 'java', 'Packages', 'Polyglot', 'Graal', 'load', 'loadWithNewGlobal', 'read', 'quit', 'require', 'arguments']";

    assertThat(Pages.outcome(window, names + ".filter(name => name in window)")).isEmpty();
  }

  @Test
  void errorHasUrlLineAndStack() {
    List<Throwable> errors = new ArrayList<>();
    String page =
        "<p>\n<script>\nfunction inner() {\n  missing();\n}\ninner();\n</script>\n<script>\n\n)</script>";

    Window.fromHtml(page, Pages.URL, Pages.options().onError(errors::add).build()).close();

    ScriptException thrown = (ScriptException) errors.get(0);
    assertThat(thrown.getDescription()).isEqualTo("ReferenceError: missing is not defined");
    assertThat(thrown.getPosition()).isEqualTo(new ScriptException.Position(Pages.URL, 4, 3));
    assertThat(thrown.getScriptStack())
        .isEqualTo("at inner (" + Pages.URL + ":4:3)\nat " + Pages.URL + ":6:1");
    assertThat(((ScriptException) errors.get(1)).getPosition())
        .isEqualTo(new ScriptException.Position(Pages.URL, 10, 1));
  }

  @Test
  void rejectionIsReportedUnlessHandledInTime() {
    window.evaluate(
        """
        var seen = [];
        onunhandledrejection = onrejectionhandled = e => { seen.push(e.type + ' ' + e.reason); e.preventDefault(); };
        Promise.reject('caught').catch(() => {});
        const late = Promise.reject('late');
        setTimeout(() => late.catch(() => {}), 10);
        """);
    window.runUntilIdle();

    assertThat(window.evaluate("seen.join()"))
        .isEqualTo("unhandledrejection late,rejectionhandled late");
  }

  @Test
  void microtasksOfBothKindsRunInOrderAfterTheScript() {
    window.evaluate(
        """
        var order = '';
        Promise.resolve().then(() => order += 'b');
        queueMicrotask(() => order += 'c');
        Promise.resolve().then(() => order += 'd');
        document.body.onclick = () => {};
        document.body.click();
        order += 'a';
        """);

    assertThat(window.evaluate("order")).isEqualTo("abcd");
  }

  @Test
  void valueOfClosedWindowRefusesUse() {
    ScriptValue function = (ScriptValue) window.evaluate("() => 1");
    window.close();

    assertThatThrownBy(function::call)
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("The window is closed");
  }
}
