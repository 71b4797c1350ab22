package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;

class LocaleTest {
  private static final String SHOW =
      """
      [new Date().getHours(), Intl.DateTimeFormat().format(), 1234.5.toLocaleString(),
       Intl.DateTimeFormat().resolvedOptions().timeZone, new frames[0].Date(2020, 0).toISOString()].join(' ')
      """;

  @Test
  void eachWindowHasItsOwnTimeZoneAndLocale() {
    WindowOptions usual = Pages.options().startTime(Instant.parse("2020-06-30T23:00:00Z")).build();
    WindowOptions german =
        usual.toBuilder().timeZone(ZoneId.of("Europe/Berlin")).languages("de-DE", "en").build();
    try (Window first = Window.fromHtml("<iframe></iframe>", Pages.URL, german);
        Window second = Window.fromHtml("<iframe></iframe>", Pages.URL, usual)) {
      assertThat(first.evaluate(SHOW))
          .isEqualTo("1 1.7.2020 1.234,5 Europe/Berlin 2019-12-31T23:00:00.000Z");
      assertThat(second.evaluate(SHOW))
          .isEqualTo("23 6/30/2020 1,234.5 UTC 2020-01-01T00:00:00.000Z");
    }
  }
}
