package dev.pollard.html.elements;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.Html;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.TemporalAccessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HTMLTimeElementTest {
  private static HTMLTimeElement time(String text) {
    return Html.parse("<time>" + text).querySelector("time", HTMLTimeElement.class);
  }

  @ParameterizedTest
  @CsvSource({
    "2024-02-29, LocalDate 2024-02-29",
    "2020-W53, LocalDate 2020-12-28",
    "2024-05-17 14:30, LocalDateTime 2024-05-17T14:30",
    "2024-05-17T14:30:05.123456-0800, OffsetDateTime 2024-05-17T14:30:05.123-08:00",
    "14:30:05, LocalTime 14:30:05",
    "2024-05, YearMonth 2024-05",
    "0987, Year 987",
    "02-29, MonthDay --02-29",
    "+05:30, ZoneOffset +05:30"
  })
  void theFormPicksTheClass(String text, String expected) {
    TemporalAccessor value = time(text).getTemporal();

    assertThat(value.getClass().getSimpleName() + " " + value).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "2023-02-29",
        "2021-W53",
        "0000",
        "24:00",
        "02-30",
        "May 2024",
        "P",
        "P1M",
        "1h 2h",
        "1.5h"
      })
  void whatIsNotValidGivesNull(String text) {
    assertThat(time(text).getTemporal()).isNull();
    assertThat(time(text).getDuration()).isNull();
  }

  @ParameterizedTest
  @CsvSource({"PT4H18M3.5S, PT4H18M3.5S", "P2D, PT48H", "3s 1w 18 M, PT168H18M3S"})
  void durationsHaveTwoSyntaxes(String text, Duration expected) {
    assertThat(time(text).getDuration()).isEqualTo(expected);
  }

  @Test
  void theAttributeWinsOverTheText() {
    HTMLTimeElement time = time("1999");

    time.setDateTime("2024-05-17");

    assertThat(time.getTemporal(LocalDate.class)).isEqualTo(LocalDate.of(2024, 5, 17));
  }
}
