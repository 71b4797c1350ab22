package dev.pollard.html.internal.css.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.internal.css.Tokenizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeclarationBlockTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      COLOR: RED => color: red;
      color: #11223380 => color: rgba(17, 34, 51, 0.5);
      color: hsl(120 50% 50% / 30%) => color: rgba(64, 191, 64, 0.3);
      color: hwb(200 10% 20%) => color: rgb(26, 145, 204);
      color: red !IMPORTANT; color: blue => color: red !important;
      width: calc(100% - 2em + 1in) => width: calc(100% - 2em + 96px);
      margin: 1px 0 3PX 0 => margin: 1px 0px 3px;
      top: 0; left: 0; right: 0; bottom: 0 => inset: 0px;
      border: red solid 1px => border: 1px solid red;
      border-radius: 1px 2px / 3px => border-radius: 1px 2px / 3px;
      outline: none => outline: none;
      background: red => background: red;
      background: transparent => background: transparent;
      background: none => background: none;
      background: none, url(a) => background: none, url("a");
      background: url(a) no-repeat top/cover #fff => background: url("a") center top / cover no-repeat rgb(255, 255, 255);
      font: normal italic 12px/1.5 Open Sans, 'Arial' => font: italic 12px / 1.5 "Open Sans", Arial;
      flex: 1 => flex: 1 1 0%;
      flex: none => flex: 0 0 auto;
      transition: ease 1s opacity, color .5s 1s => transition: opacity 1s, color 0.5s 1s;
      list-style: none => list-style: none;
      grid-area: a => grid-area: a;
      grid-column: 1 / span 2 => grid-column: 1 / span 2;
      box-shadow: inset 0 1px red => box-shadow: red 0px 1px inset;
      display: inline flex => display: inline-flex;
      -webkit-transform: translateX(0) => transform: translateX(0px);
      --X: {a:b} => --X: {a:b};
      margin: var(--a) 1px => margin: var(--a) 1px;
      all: unset => all: unset;
      """)
  void serializesAsBrowsersDo(String written, String expected) {
    assertThat(DeclarationBlock.parse(written, false)).hasToString(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "width: 10",
        "width: -1px",
        "color: #12",
        "z-index: 1.5",
        "colour: red",
        "top: calc(1px + 1)",
        "top: 1px 2px",
        "top:",
        "color: red !loud",
        "margin: 1px 1px 1px 1px 1px"
      })
  void dropsWhatIsInvalid(String written) {
    assertThat(DeclarationBlock.parse(written, false).names()).isEmpty();
  }

  @Test
  void quirksModeTakesLengthsWithoutUnits() {
    assertThat(DeclarationBlock.parse("width: 10; line-height: 2", true))
        .hasToString("width: 10px; line-height: 2;");
  }

  @Test
  void deeplyNestedValueIsInvalid() {
    assertThat(DeclarationBlock.parse("top: " + "calc(".repeat(20_000) + "1px", false).names())
        .isEmpty();
  }

  @Test
  void everyInitialValueFitsItsGrammar() {
    for (Longhand longhand : PropertyTable.longhands()) {
      assertThat(longhand.expand(Tokenizer.tokenize(longhand.initial())))
          .as(longhand.name())
          .containsExactly(longhand.initial());
    }
  }

  @Test
  void variablesThatDoubleAtEachLevelBecomeInvalid() {
    String value = "x";
    for (int i = 0; i < 30 && value != null; i++) {
      String last = value;
      value = Variables.substitute("var(--a) var(--a)", name -> last);
    }
    assertThat(value).isNull();
  }
}
