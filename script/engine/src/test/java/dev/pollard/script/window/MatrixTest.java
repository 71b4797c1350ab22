package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          new DOMMatrix('translate(1in, 2px) SCALE(2) rotate(.25turn)') | matrix(0, 2, -2, 0, 96, 2)
          new DOMMatrix('none').isIdentity | true
          new DOMMatrix('translateZ(0)').is2D | false
          new DOMMatrix('rotateX(90deg)') | matrix3d(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1)
          new DOMMatrix('translate(50%)') | SyntaxError
          new DOMMatrix('rotate(3)') | SyntaxError
          new DOMMatrix([1, 2, 3]) | TypeError
          new DOMMatrixReadOnly([1, 2, 3, 4, 5, 6]).inverse() | matrix(-2, 1, 1.5, -0.5, 1, -2)
          new DOMMatrix([1, 2, 2, 4, 0, 0]).inverse() | InvalidStateError
          new DOMMatrix().scale(2).translate(3, 4).multiply({e: 1}) | matrix(2, 0, 0, 2, 8, 8)
          new DOMMatrix().scale(2, 3, 1, 10, 10) | matrix(2, 0, 0, 3, -10, -20)
          (m => [m.m41, m.is2D])(Object.assign(new DOMMatrix(), {e: 7, m43: 1})) | 7,false
          JSON.stringify(new DOMMatrix().rotate(90).transformPoint({x: 1, y: 2})) | {"x":-2,"y":1,"z":0,"w":1}
          """)
  void matrixGivesWhatABrowsersGives(String expression, String expected) {
    try (Window window = Window.blank(WindowOptions.builder().scripts(true).build())) {
      assertThat(window.evaluate("try { String(" + expression + ") } catch (e) { e.name }"))
          .isEqualTo(expected);
    }
  }
}
