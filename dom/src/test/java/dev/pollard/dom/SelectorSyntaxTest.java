package dev.pollard.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.dom.internal.selectors.InvalidSelectorException;
import dev.pollard.dom.internal.selectors.SelectorList;
import dev.pollard.dom.internal.selectors.SelectorParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectorSyntaxTest {
  private static SelectorList parse(String text) throws InvalidSelectorException {
    return new SelectorParser(Map.of("svg", Namespaces.SVG), null, 10)
        .parse(Tokenizer.tokenize(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      li:nth-child(2n+ => ends inside :nth-child( at column 17
      `` => lacks a selector at column 1
      a > => lacks a selector at column 4
      a,,b => has "," in place of a selector at column 3
      a:first => has the unknown pseudo-class "first" at column 3
      p:contains(x) => has the unknown pseudo-class "contains()" at column 3; this is jsoup's syntax, which select() takes in Java
      p::x => has the unknown pseudo-element "x" at column 4
      p::before b => has an unexpected "b" at column 11
      a#1 => has an unexpected "#1" at column 2
      [a=1] => has "1" in place of a name or a quoted value at column 4; this is jsoup's syntax, which select() takes in Java
      [a= => ends inside [ at column 4
      :not() => lacks a selector in :not( at column 6
      :not(::after) => has a pseudo-element in a pseudo-class at column 6
      :has(:has(a)) => has a :has() that holds "has()" at column 7
      svg|a => has the undeclared prefix "svg" at column 1; this is jsoup's syntax, which select() takes in Java
      """)
  void errorNamesCauseAndColumn(String selector, String problem) {
    assertThatThrownBy(() -> Selector.compile(selector))
        .hasToString("SyntaxError: Selector.compile: \"" + selector + "\" " + problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      *.a>b+c~*  ,d => .a > b + c ~ *, d
      *|a, |b, svg|* => a, |b, svg|*
      [ a |= b I ] => [a|="b" i]
      :NTH-child( even of a,b) => :nth-child(2n of a, b)
      :nth-of-type(-N- 1) => :nth-of-type(-n-1)
      :has(>a,b c) => :has(> a, b c)
      :is(a  b, :unknown) => :is(a b)
      a:before => a::before
      ::part(a  b):hover => ::part(a b):hover
      [a="b => [a="b"]
      """)
  void serializesInCanonicalForm(String written, String expected) throws InvalidSelectorException {
    assertThat(parse(written)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      * => 0 => 0 => 0
      a#b.c[d]:hover::before => 1 => 3 => 2
      :is(a, #b) :where(#c) => 1 => 0 => 0
      :nth-child(2 of a.b) => 0 => 2 => 1
      :host(.a) ::slotted(b) => 0 => 2 => 2
      """)
  void specificityCountsIdsClassesAndTypes(String selector, int ids, int classes, int types)
      throws InvalidSelectorException {
    assertThat(parse(selector).members().get(0).specificity())
        .isEqualTo(ids << 20 | classes << 10 | types);
  }

  @Test
  void refusesDeepNestingOfEveryKind() {
    for (String deep :
        List.of(
            ":not(".repeat(20_000) + "a",
            ":is(".repeat(20_000),
            "a>".repeat(20_000) + "a",
            ":is(".repeat(100) + "a" + " b c d)".repeat(100))) {
      assertThatThrownBy(() -> Selector.compile(deep))
          .hasMessageContaining("is nested deeper than the limit of 256");
    }
  }

  @Test
  void nestingLimitCanBeSet() {
    assertThat(Selector.compile("ul > li:not(.done)", 3)).hasToString("ul > li:not(.done)");
    assertThatThrownBy(() -> Selector.compile("ul > li:not(.done)", 2))
        .hasMessageContaining("limit of 2");
    assertThatThrownBy(() -> Selector.compile("a", 0))
        .hasMessage("Selector.compile: maxNesting 0 is not from 1 to 512");
  }

  @Test
  void matchesAfterJavaSerialization() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(Selector.compile("p:empty"));
    }
    Selector copy =
        (Selector)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(copy.matches(new Document().createElement("p"))).isTrue();
  }
}
