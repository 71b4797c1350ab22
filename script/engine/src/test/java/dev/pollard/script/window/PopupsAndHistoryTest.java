package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowLimits;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PopupsAndHistoryTest extends ScriptedSite {
  @Test
  void onlyAPopupHasASizeOfItsOwnAndNoBars() {
    assertThat(
            runScript(
                """
                const popup = open('', '', 'innerWidth=400, height=5'), tab = open();
                popup.resizeBy(10, 9000);
                tab.resizeTo(200, 200);
                log(popup.innerWidth, popup.innerHeight, popup.toolbar.visible);
                log(tab.innerWidth, tab.toolbar.visible);
                """))
        .containsExactly("410 768 false", "1024 true");
  }

  @Test
  void openerIsNullOnceItHasClosed() {
    assertThat(
            runScript(
                """
                const first = open(), second = first.open();
                log(second.opener === first);
                first.close();
                setTimeout(() => log(second.opener), 10);
                """))
        .containsExactly("true", "null");
  }

  @Test
  void historyKeepsTheStepsOfAFrameThatIsGone() {
    site.html("frame", "");
    Window window = open("<iframe src=frame></iframe>");

    window.evaluate(
        "frames[0].history.pushState(1, ''); document.querySelector('iframe').remove()");

    assertThat(window.getHistory().getLength()).isEqualTo(2);
  }

  @Test
  void scriptCannotTraverseFurtherFromAPageThatItIsLeaving() {
    site.html("", "").html("2", "").html("3", "");
    Window window = open("");
    for (String page : List.of("2", "3")) {
      window.evaluate("location = '" + page + "'");
      window.runUntilIdle();
    }

    window.evaluate("history.back(); history.back()");
    window.runUntilIdle();

    assertThat(window.getLocation().getHref()).isEqualTo(SITE + "2");
  }

  @Test
  void lockOfARemovedFrameGoesToTheNextInLine() {
    site.html(
        "frame", "<script>navigator.locks.request('r', () => new Promise(() => {}))</script>");

    assertThat(
            run(
                """
                <iframe src=frame onload="navigator.locks.request('r', () => log('granted'));
                    setTimeout(() => { log('removing'); this.remove(); }, 10)"></iframe>"""))
        .containsExactly("removing", "granted");
  }

  @Test
  void sandboxedPageCannotSetItsDomain() {
    assertThat(
            run(
                """
                <iframe sandbox="allow-scripts allow-same-origin"
                    srcdoc="<script>try { document.domain = document.domain } catch (e) { console.log(e.name) }</script>"></iframe>"""))
        .containsExactly("SecurityError");
  }

  @ParameterizedTest
  @ValueSource(strings = {"location.reload()", "onload = () => history.go(0)"})
  void loopOfReloadsEndsAtTheLimit(String reload) {
    options.limits(WindowLimits.builder().maxNavigations(3).build());

    Window window = open("<script>log('ran');" + reload + "</script>");

    assertThat(console).hasSize(4);
    assertThat(window.getErrors()).singleElement().asString().contains("navigated 3 times");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "history.replaceState(null, null, location.href) | GET",
        "history.pushState(null, null); location.hash = 1 | GET",
        "location.hash = 1 | POST"
      })
  void reloadSendsAFormAgainUnlessScriptWroteTheEntry(String script, String method) {
    site.html("order", "<title>GET</title>")
        .on("POST", "order", request -> ResourceResponse.html("<title>POST</title>"));
    Window window = open("<form method=post action=order></form>");
    window.evaluate("document.forms[0].submit()");
    window.waitForLoad();

    window.evaluate(script + "; location.reload()");
    window.waitForLoad();

    assertThat(window.evaluate("document.title")).isEqualTo(method);
  }

  @Test
  void javaGetsFramesInTreeOrderAndScriptInOrderOfInsertion() {
    Window window = open("<iframe name=older></iframe>");

    window.evaluate(
        "document.body.insertAdjacentHTML('afterbegin', '<iframe name=newer></iframe>')");

    assertThat(window.getFrames()).map(Window::getName).containsExactly("newer", "older");
    assertThat(window.evaluate("frames[0].name")).isEqualTo("older");
  }
}
