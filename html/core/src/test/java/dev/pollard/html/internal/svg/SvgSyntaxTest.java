package dev.pollard.html.internal.svg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.internal.css.transforms.Matrix;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvgSyntaxTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          translate(10)              | matrix(1 0 0 1 10 0)
          translate(1-2) , scale(3)  | matrix(3 0 0 3 1 -2)
          scale(2,.5)translate(1e1 4)| matrix(2 0 0 0.5 20 2)
          scale(1) spin(2)           |
          translate(1px)             |
          """)
  void transformsMultiplyInOrder(String text, String expected) {
    assertThat(
            SvgSyntax.transforms(text).stream()
                .reduce(Matrix::times)
                .map(product -> TransformFunction.of(product).text()))
        .isEqualTo(Optional.ofNullable(expected));
  }
}
