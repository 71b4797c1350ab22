package dev.pollard.html.internal.microsyntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "'  +12px', 12",
    "-0, 0",
    "-7.9, -7",
    "-2147483648, -2147483648",
    "2147483648,",
    "99999999999999999999999,",
    "'- 1',",
    "'',",
    "\u00a01,"
  })
  void integerIsTheLeadingDigits(String text, Integer expected) {
    assertThat(Numbers.parseInteger(text))
        .isEqualTo(expected == null ? OptionalInt.empty() : OptionalInt.of(expected));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "5, 5", "99999999999999999999, 9", "-1, 3", "x, 3"})
  void clampingTakesNumbersOfAnySize(String text, int expected) {
    assertThat(Numbers.parseClamped(text, 3, 1, 9)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"' +1.5e2x', 150", "1e, 1", ".5, 0.5", "1.e2, 100", "-0, 0", "1e999,", ".,", "NaN,"})
  void floatIsTheLongestNumberAtTheStart(String text, Double expected) {
    assertThat(Numbers.parseFloat(text))
        .isEqualTo(expected == null ? OptionalDouble.empty() : OptionalDouble.of(expected));
  }

  @ParameterizedTest
  @CsvSource({"-1.5E+3, true", ".5, true", "1., false", "+1, false", "' 1', false", "1e, false"})
  void validFloatsAreStricterThanTheParser(String text, boolean valid) {
    assertThat(Numbers.isValidFloat(text)).isEqualTo(valid);
  }

  @ParameterizedTest
  @CsvSource({
    "-0.0, 0",
    "0.1, 0.1",
    "1e20, 100000000000000000000",
    "1e21, 1e+21",
    "2e23, 2e+23",
    "0.000001, 0.000001",
    "-1.5e-7, -1.5e-7",
    "4.9e-324, 5e-324",
    "-Infinity, -Infinity"
  })
  void numbersPrintAsInJavaScript(double value, String expected) {
    assertThat(Numbers.toString(value)).isEqualTo(expected);
  }
}
