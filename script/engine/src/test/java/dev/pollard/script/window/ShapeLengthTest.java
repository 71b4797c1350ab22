package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeLengthTest {
  private static final String LENGTH_AND_POINT =
      """
      const shape = document.querySelector('svg > *'), length = shape.getTotalLength();
      const {x, y} = shape.getPointAtLength(length * 0.7);
      [length, x, y].map(n => n.toFixed(1)).join(' ')""";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <path d='M0 0h3v4z' /> | 12.0 2.2 2.9
          <path d='m1 1 3 4 3-4M20 20l0 5' /> | 15.0 20.0 20.5
          <path d='M0 0C0 10 10 10 10 0s10-10 10 0' /> | 40.0 13.1 -7.0
          <path d='M0 0Q5 10 10 0t10 0' /> | 29.6 13.6 -4.6
          <path d='M0 0a10 5 30 1110 4' /> | 37.5 11.5 -3.9
          <path d='M0 0A1 1 0 0 0 10 0' /> | 15.7 7.9 4.0
          <path d='M0 0L5 0 5 oops' /> | 5.0 3.5 0.0
          <circle cx='1' r='10' /> | 62.8 -2.1 -9.5
          <rect width='10' height='6' rx='2' /> | 28.6 2.3 6.0
          <polygon points='0,0 3,0 3,4' /> | 12.0 2.2 2.9
          <line x2='6' y2='8' /> | 10.0 4.2 5.6
          """)
  void shapeIsMeasuredAlongItsOutline(String shape, String expected) {
    try (Window window =
        Window.fromHtml("<svg>" + shape, WindowOptions.builder().scripts(true).build())) {
      assertThat(window.evaluate(LENGTH_AND_POINT)).isEqualTo(expected);
    }
  }
}
