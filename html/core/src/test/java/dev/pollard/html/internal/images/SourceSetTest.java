package dev.pollard.html.internal.images;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.internal.css.values.Device;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceSetTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                       | ''                               | 1 | src | src
          a 2x                     | ''                               | 1 | src | src
          a 2x                     | ''                               | 2 | src | a
          a 2x, b,c 1.5x           | ''                               | 1 | ''  | b,c
          a,, b 2x                 | ''                               | 1 | src | a
          a 400w, b 1200w, c 2000w | ''                               | 1 | src | b
          a 400w, b 600w           | ''                               | 1 | src | b
          a 400w 300h, b 600w      | 25em                             | 1 | src | a
          a 400w, b 600w, c 900w   | (max-width: 500px) 100vw, 50vw   | 1 | src | b
          a 400w, b 600w, c 900w   | (min-width: 500px) 10vw, 90vw    | 1 | src | a
          a 400w, b 600w, c 900w   | calc(50vw - 100px)               | 2 | src | c
          a 400w, b 600w, c 900w   | 10%, screen 1px, -1px            | 1 | src | c
          a (1, 2), b 0w, c 1x     | ''                               | 1 | ''  | c
          a wide                   | ''                               | 1 | ''  | ''
          """)
  void theLeastDenseSharpSourceWins(
      String srcset, String sizes, double pixelRatio, String src, String expected) {
    Device device = new Device(1000, 800, pixelRatio, true);

    assertThat(SourceSet.choose(srcset, sizes, src, device).url()).isEqualTo(expected);
  }

  @Test
  void anyTextGivesOneOfItsUrlsOrNone() {
    List<String> pieces =
        List.of(
            "a",
            "b,",
            ",",
            " ",
            " 2x",
            " 9w",
            " 3h",
            "(",
            ")",
            "calc(1px",
            "0",
            "-1e9vw",
            "\\",
            "not ");
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      String text =
          random.ints(8, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());

      SourceSet.Candidate chosen = SourceSet.choose(text, text, "", new Device(800, 600, 1, true));

      assertThat(text).contains(chosen.url());
      assertThat(chosen.url()).doesNotContain(" ");
      assertThat(chosen.density()).as(text).isNotNegative();
    }
  }
}
