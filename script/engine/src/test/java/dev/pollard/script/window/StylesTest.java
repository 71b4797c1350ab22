package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import org.junit.jupiter.api.Test;

class StylesTest {
  private static Object evaluate(String markup, String script) {
    try (Window window =
        Window.fromHtml(
            "<!doctype html>" + markup, WindowOptions.builder().scripts(true).build())) {
      return window.evaluate(script);
    }
  }

  @Test
  void propertiesGoByCamelCasedAndDashedNames() {
    String script =
        """
        const s = document.body.style;
        s.backgroundColor = '#f00'; s['margin-top'] = 0; s.cssFloat = 'left'; s.WebkitTransform = 'none';
        s.webkitTransform = null;
        [s.cssText, s.float, s.width, 'gridArea' in s, 'bogus' in s, [...s].length].join('|')
        """;
    assertThat(evaluate("<body>", script))
        .isEqualTo(
            "background-color: rgb(255, 0, 0); margin-top: 0px; float: left;|left||true|false|3");
  }

  @Test
  void pushingOntoAdoptedStyleSheetsAppliesTheSheet() {
    String script =
        """
        const sheet = new CSSStyleSheet();
        sheet.replaceSync('body { order: 2 }');
        document.adoptedStyleSheets.push(sheet);
        getComputedStyle(document.body).order
        """;
    assertThat(evaluate("<body>", script)).isEqualTo("2");
  }

  @Test
  void parserHoldsScriptsBackForALinkedSheet() {
    String markup =
        "<link rel=stylesheet href='data:text/css,html{order:3}'><script>seen = getComputedStyle(document.documentElement).order</script>";
    assertThat(evaluate(markup, "seen")).isEqualTo("3");
  }

  @Test
  void checkVisibilityLooksAtWhatItIsAskedTo() {
    String script =
        """
        [...document.querySelectorAll('p')].map(p => '' + +p.checkVisibility()
            + +p.checkVisibility({opacityProperty: true, visibilityProperty: true})).join()
        """;
    assertThat(
            evaluate(
                "<p><p hidden><p style='visibility: hidden'><div style='opacity: 0'><p>", script))
        .isEqualTo("11,00,10,10");
  }
}
