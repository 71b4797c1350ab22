package dev.pollard.script.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.Window;
import dev.pollard.script.Pages;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CryptoTest {
  private final Window window = Pages.open("");

  @AfterEach
  void close() {
    window.close();
  }

  @Test
  void randomValuesFillJustTheView() {
    String script =
        """
        const all = new Uint32Array(10), part = all.subarray(1, 9);
        [crypto.getRandomValues(part) === part, all[0], all[9], part.some(n => n !== 0)].join()
        """;

    assertThat(window.evaluate(script)).isEqualTo("true,0,0,true");
  }

  @Test
  void floatsAndLargeArraysAreRefused() {
    assertThat(Pages.outcome(window, "crypto.getRandomValues(new Float32Array(1))"))
        .startsWith("TypeMismatchError");
    assertThat(Pages.outcome(window, "crypto.getRandomValues(new Uint8Array(65537))"))
        .startsWith("QuotaExceededError");
  }

  @Test
  void uuidIsOfVersionFour() {
    assertThat(Pages.outcome(window, "crypto.randomUUID()"))
        .matches("[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}");
  }
}
