package dev.pollard.webapi.canvas;

import dev.pollard.webapi.paint.Brush;
import dev.pollard.webapi.paint.Gradient;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/** A <a href="https://html.spec.whatwg.org/#canvasgradient">gradient</a> that takes new stops. */
public final class CanvasGradient extends PlatformObject implements Style {
  private final DoubleBinaryOperator position;
  private final List<Gradient.Stop> stops = new ArrayList<>();
  private @Nullable Gradient brush;

  CanvasGradient(DoubleBinaryOperator position) {
    this.position = position;
  }

  public void addColorStop(double offset, String color) {
    if (offset < 0 || offset > 1) {
      throw new DOMException(
          "addColorStop: the offset " + offset + " is outside 0 to 1",
          DOMException.INDEX_SIZE_ERROR);
    }
    CanvasColor parsed = CanvasColor.parse(color, null);
    if (parsed == null) {
      throw new DOMException(
          "addColorStop: \"" + color + "\" is not a colour", DOMException.SYNTAX_ERROR);
    }
    stops.add(new Gradient.Stop(offset, parsed.argb()));
    brush = null;
  }

  @Override
  public Brush toBrush(boolean smooth) {
    if (brush == null) {
      stops.sort(Comparator.comparingDouble(Gradient.Stop::offset));
      brush = new Gradient(position, List.copyOf(stops));
    }
    return brush;
  }
}
