package dev.pollard.html.internal.css.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.internal.css.Tokenizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MediaQueryTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      screen => true
      print => false
      not print => true
      print, (min-width: 50em) => true
      only screen and (max-width: 799px) => false
      (400px < width <= 800px) => true
      (width > 800px) or (orientation: landscape) => true
      (aspect-ratio: 4/3) and (min-resolution: 192dpi) => true
      (-webkit-min-device-pixel-ratio: 2.5) => false
      (prefers-reduced-motion) => false
      not (prefers-color-scheme: dark) => true
      not (unknown-feature) => false
      screen and => false
      """)
  void isJudgedAgainstTheDevice(String query, boolean expected) {
    assertThat(
            MediaQuery.anyMatches(
                MediaQuery.parseList(Tokenizer.tokenize(query)), new Device(800, 600, 2, false)))
        .isEqualTo(expected);
  }

  @Test
  void serializesInCanonicalForm() {
    assertThat(
            MediaQuery.serialize(
                MediaQuery.parseList(
                    Tokenizer.tokenize("ALL and (MIN-width:1PX),&,Print and (width>=2em)"))))
        .isEqualTo("(min-width: 1px), not all, print and (width >= 2em)");
  }
}
