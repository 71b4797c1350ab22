package dev.pollard.script.clone;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.Window;
import dev.pollard.script.Pages;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerializerTest {
  private final Window window = Pages.open("");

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
          JSON.stringify(structuredClone({b: [1, , 'x'], a: {c: null}})) gives {"b":[1,null,"x"],"a":{"c":null}}
          (o => (o.me = o, (c => c.me === c && c !== o)(structuredClone(o))))({}) gives true
          structuredClone(new (class { n = 1 })()).constructor.name gives Object
          structuredClone([new Date(5), /a/gi, 10n, new String('s')]).map(v => v.valueOf()) gives 5,/a/gi,10,s
          [...structuredClone(new Map([[1, new Set('ab')]])).get(1)] gives a,b
          (c => [c, c.cause])(structuredClone(new RangeError('m', {cause: 7}))) gives RangeError: m,7
          structuredClone(new DOMException('m', 'AbortError')) gives AbortError: m
          (c => [c, c.byteOffset, c.buffer.byteLength])(structuredClone(new Uint16Array([1, 2, 3]).subarray(1))) gives 2,3,2,6
          (b => [structuredClone(b, {transfer: [b]}).byteLength, b.byteLength])(new ArrayBuffer(4)) gives 4,0
          (b => structuredClone({get b() { b[0] = 7; return b; }}, {transfer: [b.buffer]}).b)(new Uint8Array(1)) gives 7
          structuredClone(new File(['abc'], 'n.txt')).name gives n.txt
          structuredClone(document.body) gives DataCloneError: [object HTMLBodyElement] cannot be cloned
          structuredClone([Symbol('s')]) gives DataCloneError: Symbol(s) cannot be cloned
          """)
  void cloneKeepsWhatTheStandardKeeps(String code, String expected) {
    assertThat(Pages.outcome(window, code)).isEqualTo(expected);
  }

  @Test
  void depthNeedsNoStack() {
    String script =
        """
        let list = null, length = 0;
        for (let i = 0; i < 50000; i++) list = {list};
        for (list = structuredClone(list); list; list = list.list) length++;
        length
        """;

    assertThat(window.evaluate(script)).isEqualTo(50_000.0);
  }
}
