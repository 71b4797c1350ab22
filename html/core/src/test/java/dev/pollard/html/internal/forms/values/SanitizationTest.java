package dev.pollard.html.internal.forms.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SanitizationTest {
  @ParameterizedTest
  @CsvSource({
    "text, ' a\nb\r ', ' ab '",
    "url, ' http://a\n/ ', http://a/",
    "email, ' a@b , c ', 'a@b , c'",
    "number, 1e3, 1e3",
    "number, 1., ''",
    "number, +1, ''",
    "number, 1e999, ''",
    "date, 2024-02-29, 2024-02-29",
    "date, 2023-02-29, ''",
    "date, 0000-01-01, ''",
    "date, 275760-09-14, ''",
    "month, 12024-12, 12024-12",
    "month, 2024-13, ''",
    "week, 2020-W53, 2020-W53",
    "week, 2021-W53, ''",
    "time, 23:59:59.999, 23:59:59.999",
    "time, 24:00, ''",
    "datetime-local, 02020-01-01 10:00:00.100, 2020-01-01T10:00:00.1",
    "datetime-local, 2020-01-01T10:00:00, 2020-01-01T10:00",
    "range, '', 50",
    "range, 200, 100",
    "range, 2.5, 3",
    "color, #ABCDEF, #abcdef",
    "color, nonsense, #000000"
  })
  void eachTypeKeepsOnlyItsOwnKindOfValue(String type, String value, String expected) {
    assertThat(Sanitization.sanitize(InputType.of(type), value, name -> null)).isEqualTo(expected);
  }

  @Test
  void rangeRoundsToADecimalStepBelowTheMaximum() {
    Map<String, String> tenths = Map.of("min", "0", "max", "0.75", "step", "0.1");

    assertThat(Sanitization.sanitize(InputType.RANGE, "0.35", tenths::get)).isEqualTo("0.4");
    assertThat(Sanitization.sanitize(InputType.RANGE, "9", tenths::get)).isEqualTo("0.7");
  }

  @Test
  void eachOfSeveralAddressesIsTrimmed() {
    assertThat(Sanitization.sanitize(InputType.EMAIL, " a@b , c@d ,", Map.of("multiple", "")::get))
        .isEqualTo("a@b,c@d,");
  }
}
