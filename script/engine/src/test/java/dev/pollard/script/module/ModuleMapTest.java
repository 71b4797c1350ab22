package dev.pollard.script.module;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.net.Fixtures;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import dev.pollard.script.Pages;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModuleMapTest {
  private final List<Throwable> errors = new ArrayList<>();
  private final Fixtures.Builder site =
      Fixtures.builder(Pages.URL)
          .script(
              "/lib/a.js",
              "import {b} from './b.js'; log.push('a'); export const a = () => 'a' + b;")
          .script(
              "/lib/b.js",
              "import './a.js'; log.push('b'); export const b = 'b', url = import.meta.url;")
          .script("/lib/classic.js", "import('./b.js').then(module => log.push(module.url))")
          .script("/lib/broken.js", "export {")
          .script("/old/b.js", "export const b = 'old';")
          .script("/old/user.js", "export {b} from 'b';")
          .json("/data.json", "{\"n\": 7}");

  @Test
  void cycleIsEvaluatedOnceInOrder() {
    assertThat(
            log(
                module("import {a} from '/lib/a.js'; log.push(a())")
                    + module("import '/lib/b.js'")))
        .isEqualTo("b,a,ab");
  }

  @Test
  void dynamicImportResolvesAgainstItsScript() {
    assertThat(log("<script src=/lib/classic.js></script>"))
        .isEqualTo("a,b,https://example.test/lib/b.js");
  }

  @Test
  void topLevelAwaitAndJsonModulesWork() {
    assertThat(
            log(
                module(
                    "import data from '/data.json' with {type: 'json'}; log.push(await data.n)")))
        .isEqualTo("7");
  }

  @Test
  void importMapHasPrefixesAndScopes() {
    String map =
        """
        <script type=importmap>
        {"imports": {"b": "/lib/b.js", "old/": "/old/"}, "scopes": {"/old/": {"b": "/old/b.js"}}}
        </script>
        """;

    assertThat(
            log(
                map
                    + module(
                        "import {b} from 'old/user.js'; log.push(b, import.meta.resolve('b'))")))
        .isEqualTo("old,https://example.test/lib/b.js");
  }

  @Test
  void failedImportRejectsWithTheRightError() {
    String script =
        "for (const name of ['bare', '/missing.js', '/lib/broken.js']) await import(name).catch(e => log.push(e.name))";

    assertThat(log(module(script))).isEqualTo("TypeError,TypeError,SyntaxError");
  }

  @Test
  void eachFailedImportHasItsOwnError() {
    String script =
        "const fail = () => import('/missing.js').catch(e => e); log.push(await fail() === await fail())";

    assertThat(log(module(script))).isEqualTo("false");
  }

  @Test
  void errorOfAStaticImportIsReportedAndNothingRuns() {
    assertThat(log(module("import '/lib/b.js'; import 'bare';"))).isEmpty();
    assertThat(errors)
        .singleElement()
        .asString()
        .contains("Cannot import \"bare\": it is not a URL");
  }

  private static String module(String source) {
    return "<script type=module>" + source + "</script>";
  }

  private String log(String markup) {
    WindowOptions options = Pages.options().loader(site.build()).onError(errors::add).build();
    try (Window window =
        Window.fromHtml("<script>var log = []</script>" + markup, Pages.URL, options)) {
      window.runUntilIdle();
      return (String) window.evaluate("log.join()");
    }
  }
}
