package dev.pollard.script.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.scripting.ScriptLimitException;
import dev.pollard.html.scripting.ScriptLimits;
import dev.pollard.html.window.Window;
import dev.pollard.script.Pages;
import dev.pollard.script.Processes;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeapWatchTest {
  private static final String FREED = "filling the Java heap; about:blank; freed; 2.0";

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseG1GC", "-XX:+UseSerialGC"})
  void pageThatFillsTheHeapIsDiscardedAndTheLimitsStillHold(String collector) throws IOException {
    assertThat(Processes.linesOf(Hogs.class, "-Xmx128m", collector))
        .containsExactly(FREED, FREED, FREED, "the time limit holds");
  }

  @Test
  void pageIsLeftAloneInAHeapThatItsHostHasFilled() throws IOException {
    assertThat(Processes.linesOf(FullHost.class, "-Xmx128m", "-XX:+UseG1GC"))
        .containsExactly("300000.0");
  }

  static final class FullHost {
    public static void main(String[] arguments) {
      try (Window window = Pages.open("")) {
        String garbage = "var n = 0; while (n < count) n += JSON.parse('[{}]').length; n";
        window.evaluate("var count = 1;" + garbage);
        List<byte[]> held = Stream.generate(() -> new byte[10_000]).limit(9_500).toList();
        System.out.println(window.evaluate("count = 300000;" + garbage));
        window.setGlobal("held", held.size());
      }
    }
  }

  static final class Hogs {
    public static void main(String[] arguments) {
      fill("var a = []; for (;;) a.push(new Array(20000).fill(1.5))");
      fill("{ const a = []; setInterval(() => a.push(new Uint8Array(50000)), 1) }");
      fill("let b = []; try { for (;;) b.push(new Array(1e7).fill(1.5)) } catch (e) {}");
      ScriptLimits brief = ScriptLimits.builder().maxTime(Duration.ofMillis(300)).build();
      try (Window window = Window.fromHtml("", Pages.options().scriptLimits(brief).build())) {
        window.evaluate("for (;;) {}");
      } catch (ScriptLimitException e) {
        System.out.println(e.getMessage().contains("time limit") ? "the time limit holds" : e);
      }
    }

    private static void fill(String script) {
      try (Window window = Pages.open("<script>" + script + "</script>")) {
        window.waitUntil(() -> !window.getErrors().isEmpty());
        System.gc();
        long used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        System.out.println(
            String.join(
                "; ",
                window.getErrors().toString().replaceAll(".*(filling the Java heap).*", "$1"),
                window.getDocument().getURL(),
                used < 50 << 20 ? "freed" : used + " bytes held",
                String.valueOf(window.evaluate("1 + 1"))));
      }
    }
  }
}
