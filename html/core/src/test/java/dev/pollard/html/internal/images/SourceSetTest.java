package dev.pollard.html.internal.images;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceSetTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                         | src | src
          a 2x                       | src | src
          a 2x, b,c 1.5x             | ''  | b,c
          a,, b 2x                   | src | a
          a 400w, b 1200w, c 2000w   | src | b
          a 400w, b 600w             | src | b
          a wide                     | ''  | ''
          """)
  void theLeastDenseSharpSourceWins(String srcset, String src, String expected) {
    assertThat(SourceSet.choose(srcset, src, 1000)).isEqualTo(expected);
  }
}
