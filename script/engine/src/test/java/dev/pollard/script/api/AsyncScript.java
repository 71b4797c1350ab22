package dev.pollard.script.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.Window;
import dev.pollard.script.Pages;

/** Runs the body of an async function in a page. */
final class AsyncScript {
  /** The name of what a promise is rejected with, and bytes to and from hex digits. */
  private static final String HELPERS =
      """
      const failure = promise => promise.then(() => 'fulfilled', e => e?.name ?? e);
      const pause = () => new Promise(done => setTimeout(done));
      const hex = b => [...(ArrayBuffer.isView(b) ? b : new Uint8Array(b))]
          .map(n => n.toString(16).padStart(2, '0')).join('');
      const bytes = text => Uint8Array.from(text.match(/../g) ?? [], n => parseInt(n, 16));
      const utf8 = text => new TextEncoder().encode(text);
      const log = [];
      """;

  private AsyncScript() {}

  /** What the body returns in a new window, as a string. It must report no error. */
  static String run(String body) {
    try (Window window = Pages.open("")) {
      String result = run(window, body);
      assertThat(window.getErrors()).isEmpty();
      return result;
    }
  }

  static String run(Window window, String body) {
    return (String) window.await(start(window, body));
  }

  /** Gives the promise without waiting for it. */
  static Object start(Window window, String body) {
    return window.evaluate("(async () => {" + HELPERS + body + "\n})().then(String)");
  }
}
