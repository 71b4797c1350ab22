package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class WithoutLayoutTest {
  private static final String HELPERS =
      "var log = [], wait = (ms = 50) => new Promise(done => setTimeout(done, ms));";

  private static Window open(String markup) {
    return Window.fromHtml(
        "<!doctype html><script>" + HELPERS + "</script>" + markup,
        WindowOptions.builder().scripts(true).build());
  }

  /** What the body of an async function logs. */
  private static Object log(String markup, String body) {
    try (Window window = open(markup)) {
      window.await(window.evaluate("(async () => {" + body + "})()"));
      assertThat(window.runUntilIdle()).isTrue();
      assertThat(window.getErrors()).isEmpty();
      return Objects.requireNonNull(window.evaluate("log.join(' ')"));
    }
  }

  @Test
  void elementIntersectsExactlyWhileItIsRendered() {
    String script =
        """
        const observer = new IntersectionObserver(entries =>
            entries.forEach(e => log.push(e.target.id + ':' + e.isIntersecting)));
        [a, b].forEach(e => observer.observe(e));
        await wait();
        b.parentNode.hidden = false;
        await wait();
        a.title = 'no change in view';
        await wait();
        a.remove();
        await wait();
        observer.disconnect();
        b.remove();""";
    assertThat(log("<p id=a></p><div hidden><img id=b></div>", script))
        .isEqualTo("a:true b:false b:true a:false");
  }

  @Test
  void onlyDescendantsIntersectARootElement() {
    String script =
        """
        const observer = new IntersectionObserver(
            entries => log.push(entries.map(e => e.intersectionRatio)), {root: a});
        [a, b, c].forEach(e => observer.observe(e));""";
    assertThat(log("<p id=a><b id=b></b><p id=c>", script)).isEqualTo("0,1,0");
  }

  @Test
  void intersectionOptionsAreCheckedAndNormalized() {
    String script =
        """
        const o = new IntersectionObserver(() => {}, {rootMargin: '1in -2.50%', threshold: [1, .5]});
        log.push(o.rootMargin, o.thresholds);
        for (const bad of [{rootMargin: '2em'}, {threshold: 2}]) {
          try { new IntersectionObserver(() => {}, bad); } catch (e) { log.push(e.name); }
        }""";
    assertThat(log("", script)).isEqualTo("96px -2.5% 96px -2.5% 0.5,1 SyntaxError RangeError");
  }

  @Test
  void sizeIsReportedOnceAfterTheFramesCallbacks() {
    String script =
        """
        const observer = new ResizeObserver(entries => entries.forEach(e => {
          log.push(e.target.id, e.contentRect.width, e.borderBoxSize[0].blockSize);
          observer.observe(e.target);
        }));
        [a, b].forEach(e => observer.observe(e));
        observer.unobserve(b);
        requestAnimationFrame(() => log.push('frame'));""";
    assertThat(log("<p id=a>x<p id=b>", script)).isEqualTo("frame a 1008 18");
  }

  @Test
  void animationFinishesAfterItsDelayAndIterations() {
    String script =
        """
        const run = a.animate({opacity: [0, 1]}, {delay: 100, duration: 200, iterations: 2});
        run.onfinish = () => log.push('event');
        await wait(250);
        log.push(run.playState, Math.round(run.currentTime), document.getAnimations().length);
        await run.finished;
        log.push(run.playState, run.currentTime, a.getAnimations().length);""";
    assertThat(log("<p id=a>", script)).isEqualTo("running 250 1 finished 500 0 event");
  }

  @Test
  void animationPausesReversesAndCancels() {
    String script =
        """
        const run = a.animate([], 1000);
        await wait(300);
        run.pause();
        await wait(5000);
        log.push(run.playState, Math.round(run.currentTime));
        run.reverse();
        await run.finished;
        log.push(run.currentTime);
        run.play();
        run.finished.then(() => log.push('never'), e => log.push(e.name));
        run.oncancel = () => log.push(run.playState);
        run.cancel();
        const endless = a.animate([], {duration: 1, iterations: Infinity});
        try { endless.finish(); } catch (e) { log.push(e.name); }
        endless.finished;
        endless.cancel();""";
    assertThat(log("<p id=a>", script)).isEqualTo("paused 300 0 InvalidStateError AbortError idle");
  }

  @Test
  void commitStylesWritesTheKeyframeWhereTheAnimationEnded() {
    String script =
        """
        const frames = [{marginTop: '1px', easing: 'ease'}, {marginTop: '2px', opacity: 0}];
        const run = new Animation(new KeyframeEffect(a, frames, {duration: 10, fill: 'both'}));
        log.push(run.playState);
        run.play();
        await run.finished;
        run.commitStyles();
        log.push(a.style.cssText);
        run.effect.updateTiming({iterations: 2, direction: 'alternate'});
        await run.finished;
        run.commitStyles();
        log.push(run.currentTime, a.style.marginTop);""";
    assertThat(log("<p id=a>", script)).isEqualTo("idle margin-top: 2px; opacity: 0; 20 1px");
  }

  @Test
  void svgElementsHaveTheirInterfacesAndReferences() {
    String script =
        """
        log.push(p.constructor.name, p instanceof SVGGeometryElement, u.href.baseVal);
        u.href.baseVal = '#q';
        log.push(u.getAttribute('xlink:href'), u.hasAttribute('href'));""";
    assertThat(log("<svg><path id=p /><use id=u xlink:href=#p /></svg>", script))
        .isEqualTo("SVGPathElement true #p #q false");
  }

  @Test
  void partReflectsItsTokensAndEditingCommandsNeedAnEditor() {
    String script =
        """
        a.part.add('open');
        log.push(a.getAttribute('part'), document.queryCommandSupported('bold'), document.execCommand('bold'));""";
    assertThat(log("<p id=a part=base>", script)).isEqualTo("base open true false");
  }

  @Test
  void performanceObserverHearsOfItsTypesInOneTask() {
    String script =
        """
        performance.mark('early');
        new PerformanceObserver(list => log.push(list.getEntries().map(e => e.name)))
            .observe({type: 'mark', buffered: true});
        performance.measure('span');
        performance.mark('late');
        log.push(PerformanceObserver.supportedEntryTypes);""";
    assertThat(log("", script)).isEqualTo("mark,measure early,late");
  }

  @Test
  void capturedPointerIsReleasedOverItsHolder() {
    String markup =
        """
        <p id=a onpointerdown="b.setPointerCapture(event.pointerId); log.push(b.hasPointerCapture(1))">
        <p id=b><script>
        for (const type of ['gotpointercapture', 'pointerup', 'lostpointercapture']) {
          b.addEventListener(type, () => log.push(type));
        }</script>""";
    try (Window window = open(markup)) {
      User.click(window.waitFor("#a"));
      assertThat(window.evaluate("[...log, b.hasPointerCapture(1)].join(' ')"))
          .isEqualTo("true gotpointercapture pointerup lostpointercapture false");
    }
  }
}
