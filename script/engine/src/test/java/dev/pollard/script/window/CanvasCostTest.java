package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.webapi.paint.Argb;
import dev.pollard.webapi.paint.Bitmap;
import dev.pollard.webapi.paint.Brush;
import dev.pollard.webapi.paint.Compositing;
import dev.pollard.webapi.paint.Drawing;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CanvasCostTest extends ScriptedSite {
  @Test
  void canvasBeyondTheLimitStaysEmptyAndSaysSo() {
    assertThat(
            runScript(
                """
                const canvas = Object.assign(document.createElement('canvas'), {width: 5000, height: 5000});
                const context = canvas.getContext('2d');
                context.fillRect(0, 0, 9, 9);
                log(canvas.toDataURL(), context.getImageData(0, 0, 1, 1).data.join());
                try { context.getImageData(0, 0, 5000, 5000); } catch (e) { log(e.name); }
                """))
        .containsExactly(
            "A canvas of 5000 by 5000 pixels is too large, and stays empty",
            "data:, 0,0,0,0",
            "RangeError");
  }

  @Test
  void drawingsArePaintedOnlyWhenReadAndNeverIfCleared() {
    List<String> painted = new ArrayList<>();
    Bitmap bitmap = new Bitmap(4, 4, false, () -> {});
    Consumer<String> draw =
        name -> {
          Supplier<Shape> outline =
              () -> {
                painted.add(name);
                return new Rectangle2D.Double(0, 0, 1, 1);
              };
          Brush black = new Brush.Solid(Argb.BLACK);
          bitmap.draw(
              new Drawing(
                  outline, black, new AffineTransform(), 255, Compositing.SOURCE_OVER, null, null),
              0);
        };

    draw.accept("cleared");
    bitmap.clear();
    draw.accept("kept");
    assertThat(painted).isEmpty();

    assertThat(bitmap.read().at(0, 0)).isEqualTo(Argb.BLACK);
    assertThat(painted).containsExactly("kept");
  }

  @Test
  void extremeNumbersPaintWithoutFault() {
    assertThat(
            runScript(
                """
                const c = new OffscreenCanvas(20, 20).getContext('2d');
                const numbers = [0, 1e-40, 0.01, 7, -7, 1e9, -1e18, 1e300];
                let seed = 1;
                const any = () => numbers[(seed = seed * 16807 % 2147483647) % numbers.length];
                const calls = ['moveTo', 'lineTo', 'bezierCurveTo', 'arcTo', 'ellipse', 'roundRect', 'scale', 'rotate', 'fillRect', 'strokeRect'];
                for (let round = 0; round < 150; round++) {
                  c.reset();
                  Object.assign(c, {lineWidth: any(), lineDashOffset: any(), lineJoin: 'round', shadowOffsetX: any(), shadowColor: 'red'});
                  c.setLineDash([any(), any()]);
                  for (let i = 0; i < 5; i++) {
                    const name = calls[(any(), seed) % calls.length];
                    try {
                      c[name](...Array.from({length: Math.max(c[name].length, 5)}, any));
                    } catch (e) {
                      if (e.name != 'IndexSizeError' && e.name != 'RangeError') throw e;
                    }
                  }
                  c.stroke(); c.clip(); c.fill(); c.isPointInStroke(1, 1); c.getImageData(0, 0, 1, 1);
                }
                log('done');
                """))
        .containsExactly("done");
  }
}
