package dev.pollard.script.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.Window;
import dev.pollard.script.Pages;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformObjectsTest {
  private final Window window =
      Pages.open(
          "<!doctype html><p id=first data-a-b=1 class='x y'><p name=second><form name=f></form>");

  @AfterEach
  void close() {
    window.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      quoteCharacter = '`',
      textBlock =
          """
          first === document.body.firstChild && first === document.querySelector('p') gives true
          first.mine = 1, document.body.firstChild.mine gives 1
          [HTMLParagraphElement, HTMLElement, Element, Node, EventTarget].every(i => first instanceof i) gives true
          Object.getOwnPropertyNames(first).length gives 0
          window gives [object Window]
          [window, Window.prototype, EventTarget.prototype].map(o => Reflect.setPrototypeOf(o, {})) gives false,false,false
          Object.create(first).nodeType gives TypeError: Node.nodeType: illegal invocation on another kind of object
          first.appendChild(new Proxy(first, {})) gives TypeError: Node.appendChild: argument 1 is not of type Node
          [...new URLSearchParams('a=1&b=2')].join(';') gives a,1;b,2
          [...first.classList.keys()] gives 0,1
          """)
  void wrapperStandsForItsObject(String code, String expected) {
    assertThat(Pages.outcome(window, code)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      quoteCharacter = '`',
      textBlock =
          """
          Object.getOwnPropertyNames(document.body.children) gives 0,1,2,first,second,f
          Object.keys(document.body.children) gives 0,1,2
          document.body.children.second.localName gives p
          [2 in document.body.childNodes, '2' in document.body.childNodes, 3 in document.body.childNodes] gives true,true,false
          document.body.childNodes['0'] === first gives true
          document.body.childNodes[0] = 1, document.body.childNodes[0] === first gives true
          delete document.body.childNodes[0] gives false
          first.dataset.cD = 2, delete first.dataset.aB, first.getAttributeNames() gives id,class,data-c-d
          JSON.stringify({...first.dataset}) gives {"aB":"1"}
          localStorage.getItem = 1, typeof localStorage.getItem + localStorage.length gives function1
          Reflect.preventExtensions(first.classList) gives false
          document.f.localName gives form
          document.adoptedStyleSheets.push(new CSSStyleSheet()), document.adoptedStyleSheets.length gives 1
          document.adoptedStyleSheets.push(first) gives TypeError: Document.adoptedStyleSheets: the value is not of type CSSStyleSheet
          first.id = 4294967295, document.body.children[4294967295].localName gives p
          """)
  void indexedAndNamedPropertiesAreLive(String code, String expected) {
    assertThat(Pages.outcome(window, code)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      quoteCharacter = '`',
      textBlock =
          """
          new DOMException('m', 'AbortError') instanceof Error gives true
          new DOMException('m', 'AbortError').code gives 20
          new DOMException() gives Error
          typeof new DOMException().stack gives string
          new DOMException('m', {name: 'DataError', cause: first}).cause === first gives true
          new QuotaExceededError('m', {quota: 1}).quota gives 1
          new QuotaExceededError() instanceof DOMException gives true
          new (class Mine extends DOMException {})().constructor.name gives Mine
          (signal => signal.reason === signal.reason)(AbortSignal.abort()) gives true
          """)
  void domExceptionIsAnError(String code, String expected) {
    assertThat(Pages.outcome(window, code)).isEqualTo(expected);
  }

  @Test
  void listenerIsRemovedByTheSameFunctionAndSeesItsTargetAsThis() {
    String script =
        """
        const seen = [];
        function listener() { seen.push(this.id); }
        first.addEventListener('x', listener);
        first.addEventListener('x', listener);
        first.addEventListener('x', {handleEvent() { seen.push(typeof this.handleEvent); }});
        first.dispatchEvent(new Event('x'));
        first.removeEventListener('x', listener);
        first.dispatchEvent(new Event('x'));
        seen.join()
        """;

    assertThat(window.evaluate(script)).isEqualTo("first,function,function");
  }

  @Test
  void dateFollowsTheWindowsClock() {
    window.evaluate("var before = Date.now()");
    window.advanceClock(Duration.ofDays(1));

    assertThat(Pages.outcome(window, "[Date.now() - before, new Date() - before, +new Date(5)]"))
        .isEqualTo("86400000,86400000,5");
  }

  @Test
  void nodeOfOneWindowGetsItsOwnWrapperInAnother() {
    Object node = window.evaluate("first.secret = 1, first");
    try (Window other = Pages.open("")) {
      other.expose("borrow", arguments -> node);

      assertThat(
              Pages.outcome(
                  other, "[borrow().secret, borrow() instanceof Node, borrow() === borrow()]"))
          .isEqualTo(",true,true");
    }
  }
}
