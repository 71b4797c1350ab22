package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.Window;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class ThreadsTest {
  private static final String PAGE =
      """
      <ul id=list></ul>
      <script>
      const item = n => Object.assign(document.createElement('li'), {textContent: n});
      async function fill() { for (let n = 1; n <= 20; n++) list.append(await item(n)); }
      function sum() { return [...list.children].reduce((total, li) => total + Number(li.textContent), 0); }
      </script>
      """;

  @Test
  void windowsOnSeparateThreadsShareParsedCodeSafely() throws Exception {
    Callable<Object> visit =
        () -> {
          try (Window window = Pages.open(PAGE)) {
            return window.await(window.evaluate("fill().then(sum)"));
          }
        };
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<Object> sum : threads.invokeAll(Collections.nCopies(40, visit))) {
        assertThat(sum.get()).isEqualTo(210.0);
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void windowCanMoveToAnotherThread() {
    try (Window window = Pages.open(PAGE)) {
      window.evaluate("fill()");

      assertThat(CompletableFuture.supplyAsync(() -> window.evaluate("sum()")).join())
          .isEqualTo(210.0);
    }
  }
}
