package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.scripting.ScriptLimits;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowLimits;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest extends ScriptedSite {
  private static final String START =
      "const w = new Worker('w.js'); w.onmessage = e => log(e.data);";

  @Test
  void messagesWaitForTheScriptAndBuffersMove() {
    site.script(
        "w.js",
        "onmessage = e => postMessage([...new Uint8Array(e.data)] + ' ' + location.pathname)");

    assertThat(
            runScript(
                START
                    + "const b = Uint8Array.of(1, 2).buffer; w.postMessage(b, [b]); log(b.byteLength)"))
        .containsExactly("0", "1,2 /w.js");
  }

  @Test
  void workerHasItsOwnGlobalsAndNoDocument() {
    site.script(
        "w.js",
        "postMessage([self, typeof mine, typeof document, typeof Node, typeof URL, self === globalThis].join())");

    assertThat(runScript("var mine = 1; log(typeof WorkerGlobalScope);" + START))
        .containsExactly(
            "undefined",
            "[object DedicatedWorkerGlobalScope],undefined,undefined,undefined,function,true");
  }

  @Test
  void timersOfPageAndWorkerShareTheClock() {
    site.script("w.js", "setTimeout(postMessage, 3600e3 / 100, 'worker')");

    assertThat(runScript(START + "setTimeout(log, 30000, 'early'); setTimeout(log, 40000, 'late')"))
        .containsExactly("early", "worker", "late");
  }

  @Test
  void moduleWorkerIsEvaluatedOnceThoughItsImportImportsIt() {
    site.script("w.js", "import {n} from './n.js'; postMessage(name + n)")
        .script("n.js", "import './w.js'; export const n = 7");

    assertThat(
            runScript(
                "new Worker('w.js', {type: 'module', name: 'w'}).onmessage = e => log(e.data)"))
        .containsExactly("w7");
  }

  @Test
  void importScriptsRunsInOrderAndNamesWhatIsMissing() {
    site.script(
            "w.js",
            "try { importScripts('a.js', 'gone.js') } catch (e) { postMessage(a + e.name) }")
        .script("a.js", "var a = 'a then '");

    assertThat(runScript(START)).containsExactly("a then NetworkError");
  }

  @Test
  void blobUrlMayBeRevokedAtOnce() {
    assertThat(
            runScript(
                """
                const url = URL.createObjectURL(new Blob(['postMessage(origin === location.origin)']));
                new Worker(url).onmessage = e => log(e.data);
                URL.revokeObjectURL(url)
                """))
        .containsExactly("true");
  }

  @Test
  void unhandledErrorGoesFromWorkerToOwnerToEmbedder() {
    site.script("w.js", "onerror = () => postMessage('inside');\nthrow new Error('oh')");

    assertThat(
            runScript(
                START
                    + "w.onerror = e => log(e.lineno, e.error); onerror = message => log(message)"))
        .containsExactly(
            "inside", "2 null", "Uncaught Error: oh", "Uncaught Error: oh (" + SITE + "w.js:2:7)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "module"})
  void syntaxErrorIsAFailureToLoad(String type) {
    site.script("w.js", "postMessage(");

    assertThat(runScript("new Worker('w.js', {type: '" + type + "'}).onerror = e => log(e + '')"))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("Uncaught SyntaxError"),
            line -> assertThat(line).isEqualTo("[object Event]"));
  }

  @Test
  void scriptOfAnotherOriginIsRefused() {
    site.script("https://other.test/w.js", "postMessage('ran')");

    assertThat(runScript("try { new Worker('https://other.test/w.js') } catch (e) { log(e.name) }"))
        .containsExactly("SecurityError");
  }

  @Test
  void exceptionArrivesAsAnObjectOfTheReceiver() {
    site.script("w.js", "postMessage(new DOMException('m', 'AbortError'))");

    assertThat(runScript("new Worker('w.js').onmessage = e => log(e.data instanceof DOMException)"))
        .containsExactly("true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "close(); postMessage(2) | | 1,2",
        "postMessage(2) | w.addEventListener('message', () => w.terminate()) | 1"
      })
  void endedWorkerLeavesTheWindowIdle(String inside, @Nullable String outside, String messages) {
    site.script("w.js", "setInterval(postMessage, 10, 'tick'); postMessage(1);" + inside);

    assertThat(runScript(START + outside)).containsExactly(messages.split(","));
  }

  @Test
  void workersEndWithTheirFrame() {
    site.script("w.js", "setInterval(postMessage, 10, 'tick')");

    assertThat(
            run(
                "<iframe></iframe><script>new frames[0].Worker('w.js').onmessage = e => { log(e.data); document.querySelector('iframe').remove() }</script>"))
        .containsExactly("tick");
  }

  @Test
  void workerThatStartsItselfEndsAtTheDepthOfFrames() {
    site.script("w.js", "console.log('started'); new Worker('w.js')");

    assertThat(runScript("new Worker('w.js')")).hasSize(WindowLimits.DEFAULT.getMaxFrameDepth());
  }

  @Test
  void workersAreUnderTheWindowsLimits() {
    site.script("w.js", "new Worker('w.js').onerror = () => { for (;;) {} }");
    options
        .limits(WindowLimits.builder().maxFrames(3).build())
        .scriptLimits(ScriptLimits.builder().maxTime(Duration.ofSeconds(1)).build());
    Window window = open("<script>new Worker('w.js')</script>");

    window.runUntilIdle();

    assertThat(window.getErrors().toString())
        .contains("the window has 3 workers", "its time limit of 1000 ms");
  }
}
