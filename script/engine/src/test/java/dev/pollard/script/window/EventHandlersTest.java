package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import org.junit.jupiter.api.Test;

class EventHandlersTest extends ScriptedSite {
  @Test
  void handlerKeepsItsPlaceAmongListenersAndCancelsWithFalse() {
    assertThat(
            runScript(
                """
                const b = document.createElement('b');
                b.setAttribute('onclick', 'log("attribute")');
                b.addEventListener('click', () => log('listener'));
                b.onclick = () => { log('handler'); return false };
                log(b.dispatchEvent(new Event('click', {cancelable: true})));
                """))
        .containsExactly("handler", "listener", "false");
  }

  @Test
  void attributeSeesItsElementFormAndDocument() {
    assertThat(
            run(
                """
                <form method=post><input type=button value=v onclick="log(value, method, URL)"></form>
                <script>document.querySelector('input').click()</script>
                """))
        .containsExactly("v post " + SITE);
  }

  @Test
  void attributesFromATemplateWork() {
    assertThat(
            run(
                """
                <body><template><b onclick="log('clicked')"></b></template>
                <script>
                  document.body.append(document.querySelector('template').content.cloneNode(true));
                  document.querySelector('b').click();
                </script>
                """))
        .containsExactly("clicked");
  }

  @Test
  void everyHandlerPropertyOfBodyHasItsAttribute() {
    assertThat(
            runScript(
                """
                let count = 0;
                for (const name in document.body) {
                  if (!name.startsWith('on')) continue;
                  document.body.setAttribute(name, '');
                  if (document.body[name]) count++; else log(name);
                }
                log(count > 100, onhashchange === document.body.onhashchange);
                """))
        .containsExactly("true true");
  }

  @Test
  void listenersOwnWindowHasItsEventAndItsError() {
    assertThat(
            run(
                """
    <iframe srcdoc="<script>
      onerror = () => { console.log('error in frame'); return true };
      function listener() { console.log(event.type, parent.event.type); throw 1 }
    </script>"></iframe>
    <script>onload = () => {
      document.addEventListener('inner', frames[0].listener);
      document.dispatchEvent(new Event('inner'));
      log(event.type, frames[0].event);
    }</script>
    """))
        .containsExactly("inner load", "error in frame", "load undefined");
  }

  @Test
  void clickFromJavaComesLaterThanItsListener() {
    Window window =
        open("<p></p><script>const t = Date.now(); onclick = () => log(Date.now() - t)</script>");

    ((HTMLElement) window.waitFor("p")).click();
    User.click(window.waitFor("p"));

    assertThat(console).containsExactly("1", "2");
  }

  @Test
  void onerrorGetsThePlaceAndCanHandleTheError() {
    Window window =
        open(
            """
            <script>onerror = (message, url, line, column, error) => { log(message, url, line, error.name); return true }</script>
            <script>
            missing</script>
            """);

    assertThat(console)
        .containsExactly(
            "Uncaught ReferenceError: missing is not defined " + SITE + " 3 ReferenceError");
    assertThat(window.getErrors()).isEmpty();
  }

  @Test
  void errorOfAnotherOriginsScriptIsHiddenFromThePageOnly() {
    site.script(OTHER + "lib.js", "throw new Error('secret')");

    Window window =
        open(
            "<script>onerror = (m, url, l, c, e) => log(m, url, e)</script><script src="
                + OTHER
                + "lib.js></script>");

    assertThat(console).startsWith("Script error.  null");
    assertThat(window.getErrors()).singleElement().asString().contains("secret");
  }

  @Test
  void unhandledRejectionIsFiredAndRecorded() {
    Window window =
        open("<script>onunhandledrejection = e => log(e.reason); Promise.reject('no')</script>");
    window.runUntilIdle();

    assertThat(console).startsWith("no");
    assertThat(window.getErrors()).singleElement().isInstanceOf(ScriptException.class);
  }
}
