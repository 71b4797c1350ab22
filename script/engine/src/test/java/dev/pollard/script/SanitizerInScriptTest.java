package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.Window;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SanitizerInScriptTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
      p.setHTML('<b id=a onclick=1>x</b><script>1</script>'); return p.innerHTML ==> <b>x</b>
      p.setHTML('<!--c--><b id=a data-a>', {sanitizer: {attributes: ['id']}}); return p.innerHTML ==> <b id="a"></b>
      p.setHTML('<!--c--><b data-a>', {sanitizer: new Sanitizer({attributes: []})}); return p.innerHTML ==> <!--c--><b data-a=""></b>
      p.setHTMLUnsafe('<b onclick=1></b><i>', {sanitizer: {removeElements: ['i']}}); return p.innerHTML ==> <b onclick="1"></b>
      const root = p.attachShadow({mode: 'open'}); root.setHTML('<img>x'); return root.innerHTML ==> x
      return Document.parseHTML('<p class=a>x<script>1</script>').body.innerHTML ==> <p>x</p>
      return Document.parseHTMLUnsafe('<p class=a>', {sanitizer: 'default'}).body.innerHTML ==> <p></p>
      return JSON.stringify(new Sanitizer({removeAttributes: ['a']}).get().removeAttributes) ==> [{"name":"a","namespace":null}]
      try { new Sanitizer({elements: [], removeElements: []}) } catch (e) { return e.name } ==> TypeError
      customElements.define('x-y', class extends HTMLElement { constructor() { super(); window.made = 1 } }); \
        p.setHTML('<x-y></x-y>'); return window.made ==> undefined
      return typeof document.select ==> undefined
      """)
  void givesTheBrowsersAnswer(String body, String expected) {
    try (Window window = Pages.open("<p id=p>text")) {
      assertThat(window.evaluate("String((() => {" + body + "})())")).isEqualTo(expected);
    }
  }
}
