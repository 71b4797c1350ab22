package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptLimitException;
import dev.pollard.html.scripting.ScriptLimits;
import dev.pollard.html.window.Dialogs;
import dev.pollard.html.window.Viewport;
import dev.pollard.html.window.Window;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScriptedWindowTest extends ScriptedSite {
  @Test
  void valuesCrossInBothDirections() {
    Window window = open("<p>");
    window.expose("twice", arguments -> arguments.get(0) + "" + arguments.get(0));
    window.setGlobal("sizes", List.of(1, 2));

    assertThat(window.evaluate("twice('a')")).isEqualTo("aa");
    assertThat(window.evaluate("sizes[0] + sizes[1]", Integer.class)).isEqualTo(3);
    assertThat(window.evaluate("document.querySelector('p')")).isSameAs(window.waitFor("p"));
    assertThat(window.evaluate("window")).isSameAs(window);
    assertThat(window.evaluate("undefined")).isNull();
    assertThatThrownBy(() -> window.evaluate("0.5", Integer.class))
        .hasMessage("evaluate: the result is the Double 0.5, not of type Integer");
  }

  @Test
  void awaitMovesTheClockThatDateAndPerformanceFollow() {
    Window window = open("");

    Object promise =
        window.evaluate(
            """
            const date = Date.now(), time = performance.now();
            new Promise(done => setTimeout(() => done([Date.now() - date, performance.now() - time].join()), 30000))
            """);

    assertThat(window.await(promise)).isEqualTo("30000,30000");
  }

  @Test
  void awaitThrowsForARejectionAndForAPromiseThatNeverSettles() {
    Window window = open("");

    assertThatThrownBy(() -> window.await(window.evaluate("Promise.reject(new RangeError('far'))")))
        .isInstanceOf(ScriptException.class)
        .hasMessageContaining("RangeError: far");
    assertThatThrownBy(() -> window.await(window.evaluate("new Promise(() => {})")))
        .hasMessage(
            "await: the promise is not settled, and the page has nothing left to do\nPage:\n  https://example.test/");
  }

  @Test
  void waitForFollowsAScriptToTheNextPage() {
    site.html(
        "next",
        "<script>setTimeout(() => document.body.innerHTML = '<h1>' + document.referrer, 5000)</script>");
    Window window = open("<script>setTimeout(() => location.href = 'next', 1000)</script>");

    assertThat(window.waitFor("h1").getTextContent()).isEqualTo(SITE);
  }

  @Test
  void failedWaitNamesTheScriptError() {
    Window window = open("<script>\nrender()</script>");

    assertThatThrownBy(() -> window.waitFor("h1"))
        .hasMessageEndingWith(
            "Errors:\n  ReferenceError: render is not defined ("
                + SITE
                + ":2:1)\nPage:\n  "
                + SITE);
  }

  @Test
  void endlessScriptIsStoppedAndThePageGoesOn() {
    options.scriptLimits(ScriptLimits.builder().maxMicrotasks(100).build());

    Window window =
        open("<script>(function f() { queueMicrotask(f) })()</script><script>log('next')</script>");

    assertThat(console).containsExactly("next");
    assertThat(window.getErrors()).singleElement().isInstanceOf(ScriptLimitException.class);
  }

  @Test
  void scriptMayCloseItsWindowThroughJava() {
    Window window =
        open("<script>setTimeout(() => quit(), 1); setTimeout(() => log(1), 5)</script>");
    window.expose(
        "quit",
        arguments -> {
          window.close();
          return null;
        });

    assertThat(window.runUntilIdle()).isTrue();
    assertThat(console).isEmpty();
    assertThat(window.getErrors()).isEmpty();
  }

  @Test
  void dialogsGetTheAnswersThatWereSet() {
    runScript("log(confirm('?'), prompt('?', 'me'))");
    options.dialogs(Dialogs.ACCEPT);

    assertThat(runScript("log(confirm('?'), prompt('?', 'me'))"))
        .containsExactly("false null", "true me");
  }

  @Test
  void consoleFormatsCountsAndIndents() {
    assertThat(
            runScript(
                """
                console.log('%c%s has %d%% of %f', 'color: red', 'Ann', 12.7, '2.5kg', true);
                console.group('group'); console.count(); console.count(); console.groupEnd();
                console.assert(true, 'quiet'); console.assert(false, 'loud');
                """))
        .containsExactly(
            "Ann has 12% of 2.5 true",
            "group", "  default: 1", "  default: 2", "Assertion failed: loud");
  }

  @Test
  void timersTakeArgumentsAndCodeAndIdleCallbacksComeLast() {
    assertThat(
            runScript(
                """
                requestIdleCallback(deadline => log('idle', deadline.timeRemaining()));
                setTimeout('log("code")');
                setTimeout(log, -1, 'a', 'b');
                """))
        .containsExactly("code", "a b", "idle 50");
  }

  @Test
  void performanceMeasuresBetweenMarksOnTheClock() {
    assertThat(
            runScript(
                """
    performance.mark('a', {detail: {n: 1}});
    setTimeout(() => {
      performance.measure('a to now', 'a');
      performance.measure('last', {end: 40, duration: 10});
      for (const e of performance.getEntries().filter(e => e.entryType != 'navigation')) log(e.name, e.startTime, e.duration, e.detail?.n);
      try { performance.measure('m', 'missing') } catch (e) { log(e.name) }
    }, 40);
    """))
        .containsExactly(
            "a 1 0 1", "a to now 1 40 undefined", "last 30 10 undefined", "SyntaxError");
  }

  @Test
  void base64ForgivesSpacesAndMissingPaddingOnly() {
    assertThat(
            runScript(
                "log(btoa('é'), atob(' 6 Q')); for (s of ['6Q=', 'A', '-']) try { atob(s) } catch (e) { log(e.name) }"))
        .containsExactly(
            "6Q== é", "InvalidCharacterError", "InvalidCharacterError", "InvalidCharacterError");
  }

  @Test
  void navigatorAndScreenFollowTheOptions() {
    options.userAgent("Bot/1").languages("tr", "en").viewport(new Viewport(400, 800));
    Window window = open("<body onresize='log(innerWidth)'>");
    window.evaluate(
        "log(navigator.userAgent, navigator.language, navigator.plugins.length, screen.height)");

    window.setViewport(new Viewport(800, 400));
    window.runUntilIdle();

    assertThat(console).containsExactly("Bot/1 tr 0 800", "800");
  }

  @Test
  void loopOverASetSkipsWhatIsDeletedAndReachesWhatIsAdded() {
    assertThat(
            runScript(
                """
                customElements.define('x-a', class extends HTMLElement {});
                const states = document.createElement('x-a').attachInternals().states;
                for (const state of 'abcde') states.add(state);
                for (const state of states) {
                  log(state);
                  if (state == 'c') { [...'abd'].forEach(gone => states.delete(gone)); states.add('f'); }
                }
                """))
        .containsExactly("a", "b", "c", "e", "f");
  }

  @Test
  void lastModifiedIsInTheWindowsTimeZone() {
    options.startTime(Instant.parse("2020-01-02T23:00:00Z")).timeZone(ZoneId.of("Asia/Tokyo"));

    assertThat(runScript("log(document.lastModified)")).containsExactly("01/03/2020 08:00:00");
  }

  @Test
  void pageIsNeverIsolatedFromOtherOrigins() {
    assertThat(runScript("log(crossOriginIsolated)")).containsExactly("false");
  }
}
