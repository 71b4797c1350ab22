package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.Symbol;
import dev.pollard.html.window.Profile;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import dev.pollard.vendor.graaljs.SymbolRegistry;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ClosingTest {
  private static final String PAGE =
      "<p id=p><script>p.onclick = () => p.remove(); setInterval(() => {}, 60000); var big = new Array(1000).fill(p)</script>";

  @Test
  void tenThousandWindowsLeaveNoHeapOrThreadsBehind() {
    openAndClose(200);
    long heapBefore = usedHeap();
    int threadsBefore = Thread.activeCount();

    openAndClose(10_000);

    // One window alone takes some hundreds of kilobytes. The one thread is the shared watchdog.
    assertThat(usedHeap() - heapBefore).isLessThan(5_000_000);
    assertThat(Thread.activeCount()).isLessThanOrEqualTo(threadsBefore + 1);
  }

  @Test
  void windowThatIsNeverClosedIsCollectedThoughItsProfileLives() throws InterruptedException {
    WindowOptions options = Pages.options().profile(new Profile()).build();
    Reference<Window> window =
        new WeakReference<>(
            Window.fromHtml(
                PAGE + "<iframe></iframe><script>localStorage.a = frames[0].eval('1')</script>",
                Pages.URL,
                options));

    for (int i = 0; i < 20 && window.get() != null; i++) {
      Thread.sleep(50);
      System.gc();
    }

    assertThat(window.get()).isNull();
    try (Window next = Window.fromHtml("", Pages.URL, options)) {
      assertThat(next.evaluate("localStorage.a++")).isEqualTo(1.0);
    }
  }

  private static void openAndClose(int count) {
    for (int i = 0; i < count; i++) {
      try (Window window = Pages.open(PAGE)) {
        assertThat(window.evaluate("big.length")).isEqualTo(1000.0);
      }
    }
  }

  private static long usedHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  @Test
  void registeredSymbolIsKeptOnlyWhileSomethingRefersToIt() throws InterruptedException {
    SymbolRegistry registry = new SymbolRegistry();
    Function<String, Symbol> symbolFor =
        name -> registry.computeIfAbsent(Strings.fromJavaString(name), Symbol::createRegistered);
    Symbol kept = symbolFor.apply("kept");
    WeakReference<Symbol> dropped = new WeakReference<>(symbolFor.apply("dropped"));

    for (int i = 0; i < 20 && dropped.get() != null; i++) {
      Thread.sleep(50);
      System.gc();
    }

    assertThat(registry.values()).containsExactly(kept);
    assertThat(symbolFor.apply("kept")).isSameAs(kept);
  }
}
