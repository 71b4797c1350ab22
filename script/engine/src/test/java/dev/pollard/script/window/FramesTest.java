package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.Window;
import java.util.List;
import org.junit.jupiter.api.Test;

class FramesTest extends ScriptedSite {
  @Test
  void frameHasARealmOfItsOwnAndLoadsBeforeItsParent() {
    assertThat(
            run(
                """
                <body onload="log(length, side === frames[0], side.Array === Array, side.parent === self)">
                <iframe name=side srcdoc="<script>console.log(frameElement.name)</script>" onload="log('frame')"></iframe>
                """))
        .containsExactly("side", "frame", "1 true false true");
  }

  @Test
  void scriptCannotReachIntoAnotherOriginButJavaCan() {
    site.html(OTHER, "<title>secret</title>");
    Window window = open("<iframe src=" + OTHER + "></iframe>");

    assertThat(window.evaluate("document.querySelector('iframe').contentDocument")).isNull();
    for (String read : List.of("document", "location.href", "localStorage", "history", "name")) {
      assertThat(window.evaluate("try { frames[0]." + read + " } catch (e) { e.name }"))
          .isEqualTo("SecurityError");
    }
    assertThat(window.getFrames().get(0).getDocument().getTitle()).isEqualTo("secret");
  }

  @Test
  void functionOfALeftPageDoesNotSeeTheNextOne() {
    site.html(
            "first",
            "<title>first</title><script>function peek() { return document.title + location.host }</script>")
        .html(OTHER, "<title>secret</title>");
    Window window = open("<iframe src=first></iframe>");

    window.evaluate("var peek = frames[0].peek; frames[0].location = '" + OTHER + "'");
    window.runUntilIdle();

    assertThat(window.getFrames().get(0).getDocument().getTitle()).isEqualTo("secret");
    assertThat(window.evaluate("peek()")).isEqualTo("firstexample.test");
  }

  @Test
  void javaScriptUrlRunsOnlyInItsOwnOrigin() {
    site.html(OTHER, "");
    Window window = open("<iframe src=" + OTHER + "></iframe><iframe></iframe>");

    window.evaluate("for (let i of [0, 1]) frames[i].location = 'javascript:console.log(origin)'");
    window.runUntilIdle();

    assertThat(console).containsExactly("https://example.test");
  }

  @Test
  void sandboxStopsScriptsAndTopNavigation() {
    assertThat(
            run(
                """
                <iframe sandbox srcdoc="<script>console.log('ran')</script>"></iframe>
                <iframe sandbox=allow-scripts
                  srcdoc="<script>try { top.location = '/x' } catch (e) { console.log(origin, e.name) }</script>"></iframe>
                """))
        .containsExactly("null SecurityError");
  }

  @Test
  void sandboxedFrameCannotSendItsParentBack() {
    Window window =
        open(
            "<script>history.pushState(0, '', 'on')</script><iframe sandbox=allow-scripts srcdoc='<script>history.back()</script>'></iframe>");
    window.runUntilIdle();

    assertThat(window.getLocation().getPathname()).isEqualTo("/on");
  }

  @Test
  void messagesCrossOriginsAsClonesWithTheirPorts() {
    site.html(
        OTHER,
        "<script>onmessage = e => e.ports[0].postMessage([e.origin, e.source === parent, e.data.n].join())</script>");

    assertThat(
            run(
                """
                <iframe src=https://other.test/></iframe>
                <script>onload = () => {
                  const {port1, port2} = new MessageChannel(), data = {n: 1};
                  port1.onmessage = e => log(e.data);
                  frames[0].postMessage(data, 'https://wrong.test');
                  frames[0].postMessage(data, 'https://other.test', [port2]);
                  data.n = 2;
                }</script>
                """))
        .containsExactly("https://example.test,true,1");
  }

  @Test
  void popupTalksToItsOpenerAndClosesItself() {
    site.html("popup", "<script>opener.postMessage(name + sessionStorage.k); close()</script>");
    Window window =
        open(
            "<script>onmessage = e => log(e.data); sessionStorage.k = '!'; var p = open('popup', 'help'); close()</script>");
    window.runUntilIdle();

    assertThat(console).containsExactly("help!");
    assertThat(window.evaluate("[p.closed, closed].join()")).isEqualTo("true,false");
    assertThat(window.getPopups()).isEmpty();
  }

  @Test
  void elementsAreGlobalsByIdAndSomeByName() {
    assertThat(
            run(
                "<p id=a></p><p id=b></p><img name=b><p name=c></p><script>log(a.tagName, b.length, typeof c)</script>"))
        .containsExactly("P 2 undefined");
  }
}
