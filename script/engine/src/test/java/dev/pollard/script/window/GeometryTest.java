package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowLimits;
import dev.pollard.html.window.WindowOptions;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class GeometryTest {
  private static final String TALL = "<div style='height: 9000px'></div>";

  /** A list with a function that makes it 1,000 pixels longer. */
  private static final String FEED =
      """
      <ul></ul><script>
      var loads = 0;
      function more() {
        loads++;
        document.querySelector('ul').insertAdjacentHTML('beforeend', '<li style="height: 100px">'.repeat(10));
      }
      </script>""";

  private static Window open(String markup, WindowLimits limits) {
    return Window.fromHtml(
        "<!doctype html><script>var log = [], wait = (ms = 50) => new Promise(done => setTimeout(done, ms))</script><body>"
            + markup,
        "https://example.test/",
        WindowOptions.builder().scripts(true).limits(limits).build());
  }

  /** What the body of an async function returns, as JSON. */
  private static Object run(String markup, String body) {
    try (Window window = open(markup, WindowLimits.DEFAULT)) {
      Object value =
          window.await(window.evaluate("(async () => {" + body + "})().then(JSON.stringify)"));
      assertThat(window.getErrors()).isEmpty();
      return Objects.requireNonNull(value);
    }
  }

  @Test
  void shownElementHasABox() {
    assertThat(
            run(
                "<p>Shown</p><div hidden><p>Not shown</p></div>",
                "return [...document.querySelectorAll('p')].map(e => !!(e.offsetWidth || e.offsetHeight || e.getClientRects().length))"))
        .isEqualTo("[true,false]");
  }

  @Test
  void declaredSizeAndPositionAreReported() {
    String markup =
        "<div id=a style='position: absolute; left: 10px; top: 20px; width: 30px; height: 40px; border: 2px solid; overflow: auto'><p id=b style='height: 90px; margin: 5px'>";
    String script =
        """
        const r = a.getBoundingClientRect();
        return [r.left, r.top, r.width, r.height, a.clientTop, a.clientHeight, a.scrollHeight,
            b.offsetTop, b.offsetParent.id, getComputedStyle(b).width, getComputedStyle(a).right];""";
    assertThat(run(markup, script)).isEqualTo("[10,20,34,44,2,40,100,5,\"a\",\"20px\",\"980px\"]");
  }

  @Test
  void scrollingFiresItsEventsOnceInTheNextFrame() {
    String script =
        """
        for (const type of ['scroll', 'scrollend']) addEventListener(type, () => log.push(type, scrollY));
        scrollBy(0, 500);
        scrollBy({top: 1500});
        log.push(document.documentElement.scrollTop);
        await wait();
        return log;""";
    assertThat(run(TALL, script)).isEqualTo("[2000,\"scroll\",2000,\"scrollend\",2000]");
  }

  @Test
  void smoothScrollArrivesLater() {
    assertThat(
            run(
                TALL,
                "scrollTo({top: 900, behavior: 'smooth'}); const before = scrollY; await wait(500); return [before, scrollY]"))
        .isEqualTo("[0,900]");
  }

  @Test
  void fragmentScrollsAndGoingBackRestores() {
    String script =
        "scrollTo(0, 70); location.hash = 'a'; await wait(); log.push(scrollY); history.back(); await wait(); return [...log, scrollY]";
    assertThat(run(TALL + "<div id=a></div>" + TALL, script)).isEqualTo("[9008,70]");
  }

  @Test
  void stickyBoxStaysAtItsOffsetUntilItsContainerEnds() {
    String markup =
        "<div style='height: 300px'><div id=a style='position: sticky; top: 10px; height: 50px'></div></div>"
            + TALL;
    assertThat(
            run(
                markup,
                "return [100, 400].map(y => (scrollTo(0, y), a.getBoundingClientRect().top))"))
        .isEqualTo("[10,-142]");
  }

  @Test
  void rangeAndCaretAgreeOnWhereTextIs() {
    String script =
        """
        const range = new Range();
        range.setStart(a.firstChild, 2);
        range.setEnd(a.firstChild, 5);
        const r = range.getBoundingClientRect();
        return [Math.round(r.left), Math.round(r.width), document.caretPositionFromPoint(r.right, r.top + 1).offset];""";
    assertThat(run("<p id=a style='font: 20px monospace'>abcdefg", script)).isEqualTo("[32,36,5]");
  }

  @Test
  void textAreaScrollsOverItsValue() {
    assertThat(
            run(
                "<textarea id=a style='line-height: 20px'></textarea>",
                "a.value = '1\\n2\\n3\\n'; return [a.clientHeight, a.scrollHeight]"))
        .isEqualTo("[44,84]");
  }

  @Test
  void linesOverflowTheirBlockAndControlsFillTheirOffsets() {
    String markup =
        "<div id=a style='position: relative; height: 200px'><canvas height=200></canvas><input id=b style='position: absolute; inset: 0'></div>";
    assertThat(run(markup, "return [a.scrollHeight, b.offsetWidth, b.offsetHeight]"))
        .isEqualTo("[204,1008,200]");
  }

  @Test
  void frameHasTheSizeOfItsBox() {
    String script =
        "log.push(a.contentWindow.innerWidth); a.contentWindow.onresize = () => log.push(a.contentWindow.innerWidth); a.style.width = '25%'; await wait(); return log";
    assertThat(run("<iframe id=a style='width: 50%'></iframe>", script)).isEqualTo("[504,252]");
  }

  @Test
  void observersFollowScrollingAndResizing() {
    String script =
        """
        new IntersectionObserver(([e]) => log.push(e.intersectionRatio), {threshold: [0, 0.5]}).observe(a);
        new ResizeObserver(([e]) => log.push(e.contentRect.height)).observe(a);
        await wait(5000);
        scrollTo(0, 9008 - 768 + 60);
        await wait();
        a.style.height = '240px';
        await wait();
        return log;""";
    assertThat(run(TALL + "<div id=a style='height: 100px'></div>", script))
        .isEqualTo("[100,0,0.6,240,0.25]");
  }

  @Test
  void clickIsAtTheMiddleOfItsTarget() {
    try (Window window =
        open(
            "<div style='width: 100px; height: 40px' onclick='log = [event.clientX, event.pageY, event.offsetX]'>",
            WindowLimits.DEFAULT)) {
      User.click(window.waitFor("div"));
      assertThat(window.evaluate("log.join()")).isEqualTo("58,28,50");
    }
  }

  @Test
  void waitingLoadsContentThatIsFarBelow() {
    String lazy =
        TALL
            + "<p id=a></p><script>new IntersectionObserver(([e]) => e.isIntersecting && (a.className = 'loaded')).observe(a)</script>";
    try (Window window = open(lazy, WindowLimits.DEFAULT)) {
      assertThat(window.waitFor(".loaded").getId()).isEqualTo("a");
      assertThat(window.evaluate("String(scrollY)")).isEqualTo("0");
    }
    try (Window window = open(lazy, WindowLimits.builder().maxLookAheads(0).build())) {
      window.runUntilIdle();
      assertThat(window.getDocument().querySelector(".loaded")).isNull();
      User.scrollIntoView(window.waitFor("#a"));
      assertThat(window.waitFor(".loaded").getId()).isEqualTo("a");
    }
  }

  @Test
  void waitingScrollsPastContentThatAListenerLoads() {
    String lazy =
        TALL
            + "<p id=a>x</p><script>(onscroll = () => a.getBoundingClientRect().top < innerHeight && (a.className = 'loaded'))()</script>";
    try (Window window = open(lazy, WindowLimits.DEFAULT)) {
      assertThat(window.runUntilIdle()).isTrue();
      assertThat(window.evaluate("a.className + ' ' + scrollY")).isEqualTo("loaded 0");
    }
  }

  @Test
  void endlessFeedStopsAfterTheRoundsOfOneWait() {
    String marker =
        "<p id=end></p><script>new IntersectionObserver(([e]) => e.isIntersecting && more()).observe(end)</script>";
    try (Window window = open(FEED + marker, WindowLimits.builder().maxLookAheads(5).build())) {
      assertThat(window.runUntilIdle()).isTrue();
      assertThat(window.evaluate("String(loads)")).isEqualTo("6");
      User.scrollBy(window.waitFor("ul"), 0, 1);
      assertThat(window.runUntilIdle()).isTrue();
      assertThat(window.evaluate("String(loads)")).isEqualTo("6");
    }
  }

  @Test
  void disconnectedObserverDeliversNothingThatWasQueued() {
    String script =
        """
    const second = new IntersectionObserver(() => log.push('second'));
    new IntersectionObserver(() => { log.push('first'); second.disconnect(); }).observe(a);
    second.observe(a);
        a.className = 'changed before the first layout';
    await wait();
    return log;""";
    assertThat(run("<p id=a>x", script)).isEqualTo("[\"first\"]");
  }
}
