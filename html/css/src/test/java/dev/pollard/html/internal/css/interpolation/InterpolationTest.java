package dev.pollard.html.internal.css.interpolation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.internal.css.transforms.Transforms;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Value;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterpolationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      translateZ(0px) | translate3d(0px, 100%, 0px) | 0.5 | matrix(1, 0, 0, 1, 0, 25)
      translate(-50%, -50%) scale(0.5) | translate(-50%, -50%) rotate(0deg) | 0.5 | matrix(0.75, 0, 0, 0.75, -150, -25)
      scale(0.5) | translate(-50%, -50%) | 1 | matrix(1, 0, 0, 1, -150, -25)
      perspective(400px) | none | 1 | matrix(1, 0, 0, 1, 0, 0)
      """)
  void unlikeTransformsOfABoxKeepTheirPercentages(
      String from, String to, double progress, String expected) {
    String mixed = Interpolation.between("transform", new Value(from), new Value(to), progress);
    Value computed = new Value(PropertyTable.longhand("transform").absolutize(mixed, Device.NONE));
    assertThat(Transforms.ofList(computed, 300, 50).toCss()).isEqualTo(expected);
  }
}
