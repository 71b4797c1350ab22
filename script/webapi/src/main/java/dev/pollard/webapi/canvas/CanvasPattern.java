package dev.pollard.webapi.canvas;

import dev.pollard.webapi.paint.Brush;
import dev.pollard.webapi.paint.Picture;
import dev.pollard.webapi.paint.Texture;
import dev.pollard.webapi.paint.Texture.Beyond;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.awt.geom.AffineTransform;

/** A <a href="https://html.spec.whatwg.org/#canvaspattern">picture that tiles the plane</a>. */
public final class CanvasPattern extends PlatformObject implements Style {
  final Picture picture;
  private final Beyond sides;
  private final Beyond ends;
  private AffineTransform transform = new AffineTransform();

  CanvasPattern(Picture picture, String repetition) {
    this.picture = picture;
    switch (repetition) {
      case "", "repeat", "repeat-x", "repeat-y", "no-repeat" -> {
        boolean never = repetition.equals("no-repeat");
        sides = never || repetition.equals("repeat-y") ? Beyond.NOTHING : Beyond.REPETITION;
        ends = never || repetition.equals("repeat-x") ? Beyond.NOTHING : Beyond.REPETITION;
      }
      default ->
          throw new DOMException(
              "createPattern: \"" + repetition + "\" is not a way to repeat",
              DOMException.SYNTAX_ERROR);
    }
  }

  public void setTransform(Object matrix) {
    AffineTransform given = Transforms.of(matrix);
    if (given != null) {
      transform = given;
    }
  }

  @Override
  public Brush toBrush(boolean smooth) {
    AffineTransform inverse = Transforms.inverse(transform);
    return inverse == null
        ? new Brush.Solid(0)
        : new Texture(picture, inverse, sides, ends, smooth);
  }
}
