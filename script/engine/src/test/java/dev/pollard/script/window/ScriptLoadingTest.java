package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.LoadException;
import dev.pollard.html.window.Window;
import org.junit.jupiter.api.Test;

class ScriptLoadingTest extends ScriptedSite {
  @Test
  void scriptsRunInTheStandardsOrder() {
    site.script("defer.js", "log('defer', document.readyState)")
        .script("blocking.js", "log('blocking', document.querySelectorAll('p').length)")
        .script("module.js", "log('module', document.currentScript)");

    assertThat(
            run(
                """
                <script defer src=defer.js></script>
                <script type=module src=module.js></script>
                <p><script src=blocking.js onload="log('onload')"></script><p>
                <script id=inline>
                  log(document.currentScript.id, document.readyState);
                  Promise.resolve().then(() => log('microtask'));
                  addEventListener('DOMContentLoaded', e => log(e.type));
                  onload = e => log(e.type, document.readyState);
                </script>
                <script nomodule>log('nomodule')</script>
                <script type=text/template>log('data')</script>
                <script>log('last')</script>
                """))
        .containsExactly(
            "blocking 1",
            "onload",
            "inline loading",
            "microtask",
            "last",
            "defer interactive",
            "module null",
            "DOMContentLoaded",
            "load complete");
  }

  @Test
  void insertedScriptsRunButThoseFromInnerHtmlAndTheirClonesDoNot() {
    site.script("late.js", "log('external')");

    assertThat(
            runScript(
                """
                const make = p => document.body.append(Object.assign(document.createElement('script'), p));
                make({src: 'late.js'});
                make({text: 'log("inline")'});
                const div = document.body.appendChild(document.createElement('div'));
                div.innerHTML = '<script>log("inert")<\\/script>';
                div.append(div.firstChild.cloneNode(true));
                onload = () => log('load');
                """))
        .containsExactly("inline", "external", "load");
  }

  @Test
  void missingScriptFiresErrorAndIsAmongTheWindowsErrors() {
    site.get("gone.js", ResourceResponse.status(404));

    Window window =
        open("<script src=gone.js onerror=log(event.type)></script><script>log('on')</script>");

    assertThat(console).containsExactly("error", "on");
    assertThat(window.getErrors())
        .map(Throwable::getMessage)
        .containsExactly("Cannot load " + SITE + "gone.js: the status is 404");
  }

  @Test
  void writtenMarkupIsParsedWhereTheScriptStands() {
    site.script("written.js", "document.write('b')");

    Window window =
        open(
            """
            <body><script>document.write('a<script src=written.js><\\/script>c'); document.write('d')\
            </script>e<script>document.querySelectorAll('script').forEach(s => s.remove())</script>""");

    assertThat(window.evaluate("document.body.innerHTML")).isEqualTo("abcde");
  }

  @Test
  void writingAfterLoadReplacesThePageUnlessTheScriptIsExternal() {
    site.script("async.js", "document.write('lost')");
    Window window = open("<script async src=async.js></script><p>old");
    assertThat(window.evaluate("document.body.textContent")).isEqualTo("old");

    window.evaluate(
        "document.write('<p>new'); onload = () => log('loaded again'); document.close()");
    window.runUntilIdle();

    assertThat(window.evaluate("document.body.innerHTML")).isEqualTo("<p>new</p>");
    assertThat(console).endsWith("loaded again");
  }

  @Test
  void scriptThatWritesItselfEnds() {
    Window window =
        open(
            "<script>n = (self.n ?? 0) + 1; document.write(document.currentScript.outerHTML.repeat(2))</script>");

    // 21 levels, and the second copy that each but the last had written by then.
    assertThat(window.evaluate("n", Integer.class)).isEqualTo(41);
  }

  @Test
  void pageThatSendsTheWindowOnStopsLoadingUnlessNoOtherComes() {
    site.html("next", "<script>log('next')</script>").get("empty", ResourceResponse.status(204));
    String page =
        "<body onload=log('load')><script>location = '%s'</script><script>log('rest')</script>";

    assertThat(run(page.formatted("next"))).containsExactly("next");
    assertThat(run(page.formatted("empty"))).containsExactly("next", "rest", "load");
  }

  @Test
  void pageThatFailsToOpenAnAppStillLoads() {
    Window window = open("<script>location = 'app://open'</script><title>fallback</title>");

    assertThat(window.getDocument().getTitle()).isEqualTo("fallback");
    assertThat(window.getErrors()).singleElement().isInstanceOf(LoadException.class);
  }

  @Test
  void xhtmlRunsItsScriptsAsItIsParsed() {
    String xhtml =
        "<html xmlns='http://www.w3.org/1999/xhtml'><p/><script>log(document.querySelectorAll('p').length)</script><p/></html>";

    Window.fromResponse(ResourceResponse.of("application/xhtml+xml", xhtml), SITE, options.build())
        .close();

    assertThat(console).containsExactly("1");
  }

  @Test
  void pagesScriptsStayOffUnlessAskedForButTheEmbeddersRun() {
    options.scripts(false);

    Window window =
        open("<body onload=log(1)><script>log(2)</script><noscript><p>shown</p></noscript>");

    assertThat(window.evaluate("document.querySelector('p').textContent")).isEqualTo("shown");
    assertThat(console).isEmpty();
  }
}
