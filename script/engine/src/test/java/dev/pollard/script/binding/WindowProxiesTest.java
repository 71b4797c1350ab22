package dev.pollard.script.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.net.Fixtures;
import dev.pollard.html.window.Window;
import dev.pollard.script.Pages;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindowProxiesTest {
  private static final String BLOCKED = "SecurityError";

  private final Window window =
      Window.fromHtml(
          "<iframe name=same src=same.html></iframe><iframe src=https://other.test/></iframe>",
          Pages.URL,
          Pages.options()
              .loader(
                  Fixtures.builder(Pages.URL)
                      .html(
                          "same.html",
                          "<script>var own = 1; function read() { return own; }</script>")
                      .html("next.html", "<script>var own = 2;</script>")
                      .html(
                          "https://other.test/",
                          """
                          <script>
                          var secret = 1;
                          onmessage = e => {
                            let answer;
                            try { answer = parent.document.title; } catch (e) { answer = e.name; }
                            e.source.postMessage(answer + ' ' + (e.source === parent), '*');
                          };
                          </script>
                          """)
                      .build())
              .build());

  @AfterEach
  void close() {
    window.close();
  }

  @Test
  void frameOfTheSameOriginHasItsOwnRealmAndSharesObjects() {
    String checks =
        """
        [frames[0] === same, same.window === same, same.eval('this') === same, same.parent === window,
         same.Array !== Array, same.document.body instanceof same.Node, same.own]
        """;

    assertThat(Pages.outcome(window, checks)).isEqualTo("true,true,true,true,true,true,1");
  }

  @Test
  void framesAreFixedPropertiesOfTheWindow() {
    assertThat(
            Pages.outcome(
                window,
                "[ (window[0] = 1, window[0] === same), '1' in window, Object.keys(window)[1]]"))
        .isEqualTo("true,true,1");
  }

  @Test
  void resumedAsyncFunctionIsTheSourceOfItsMessage() {
    window.evaluate(
        """
        same.onmessage = e => { self.fromParent = e.source === window; };
        (async () => { await same.eval('new Promise(resolve => setTimeout(resolve))'); same.postMessage(''); })();
        """);
    window.runUntilIdle();

    assertThat(window.evaluate("fromParent")).isEqualTo(true);
  }

  @Test
  void proxySurvivesNavigationWhileOldFunctionsKeepTheirPage() {
    window.evaluate("var held = frames[0], read = held.read; held.location = 'next.html'");
    window.runUntilIdle();

    assertThat(Pages.outcome(window, "[held === frames[0], held.own, read()]"))
        .isEqualTo("true,2,1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frames[1].secret",
        "frames[1].document",
        "frames[1].secret = 2",
        "'secret' in frames[1]",
        "delete frames[1].secret",
        "frames[1].location.href",
        "frames[1].location.host",
        "frames[1].location.constructor",
        "Object.getOwnPropertyDescriptor(window, 'document').get.call(frames[1])",
        "Object.getOwnPropertyDescriptor(location, 'href').get.call(frames[1].location)",
        "setTimeout.call(frames[1], 'secret')",
        "addEventListener.call(frames[1], 'x', null)"
      })
  void anotherOriginIsOutOfReach(String code) {
    assertThat(Pages.outcome(window, code)).startsWith(BLOCKED);
  }

  @Test
  void anotherOriginShowsOnlyFunctionsOfTheCallersRealm() {
    String checks =
        """
        [frames[1].closed, frames[1].top === window, frames[1].postMessage instanceof Function,
         Object.getPrototypeOf(frames[1]) === null, Object.getPrototypeOf(frames[1].location) === null,
         frames[1].location.replace instanceof Function, Reflect.ownKeys(frames[1]).includes('secret')]
        """;

    assertThat(Pages.outcome(window, checks)).isEqualTo("false,true,true,true,true,true,false");
  }

  @Test
  void frameOfAnotherOriginCanAnswerItsParentButNotReadIt() {
    window.evaluate("onmessage = e => { self.answer = e.data }; frames[1].postMessage('', '*')");
    window.runUntilIdle();

    assertThat(window.evaluate("answer")).isEqualTo(BLOCKED + " true");
  }
}
