package dev.pollard.dom.internal.css;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TokenizerTest {
  private static String kinds(String css) {
    return Tokenizer.tokenize(css).stream()
        .map(token -> token.type() + ":" + token.value())
        .collect(Collectors.joining(" "));
  }

  @Test
  void tellsTokensApart() {
    assertThat(kinds("a#b#1@c'd'1px/* x */2%url( e )f(g)<!--"))
        .isEqualTo(
            "IDENT:a ID:b HASH:1 AT_KEYWORD:c STRING:d DIMENSION:px PERCENTAGE:% URL:e FUNCTION:f HTML_COMMENT:");
  }

  @Test
  void resolvesEscapesAndReplacesWhatIsNoCharacter() {
    assertThat(kinds("\\41\r\nb\\.\\0 \\d800 \0\\")).isEqualTo("IDENT:Ab.\uFFFD\uFFFD\uFFFD\uFFFD");
  }

  @Test
  void lineBreakSpoilsStringAndSpaceSpoilsUrl() {
    assertThat(kinds("'a\nurl(a b)c")).isEqualTo("BAD_STRING: WHITESPACE:  BAD_URL: IDENT:c");
  }

  @Test
  void numbersKnowWhetherTheyWereWrittenAsIntegers() {
    List<Token> tokens = TokenStream.withoutWhitespace(Tokenizer.tokenize("+2 2.0 2e1 -.5 2em"));
    assertThat(tokens).extracting(Token::number).containsExactly(2.0, 2.0, 20.0, -0.5, 2.0);
    assertThat(tokens)
        .extracting(Token::isInteger)
        .containsExactly(true, false, false, false, true);
  }

  @Test
  void blockIgnoresTheCloserOfAnotherKind() {
    List<Token> tokens = Tokenizer.tokenize("(a]b)c");
    assertThat(tokens).extracting(Token::text).containsExactly("(a]b)", "c");
  }

  @Test
  void blocksThatAreCutOffAreClosedInTheirSource() {
    assertThat(CssText.source(Tokenizer.tokenize(" f([a "))).isEqualTo("f([a ])");
  }

  @Test
  void deepBlocksNeedNoStack() {
    assertThat(Tokenizer.tokenize("(".repeat(100_000)).get(0).depth()).isEqualTo(100_000);
  }

  @Test
  void identifiersAndStringsAreEscaped() {
    assertThat(CssText.identifier("-1a b\n")).isEqualTo("-\\31 a\\ b\\a ");
    assertThat(CssText.string("a\"\\")).isEqualTo("\"a\\\"\\\\\"");
  }
}
