package dev.pollard.webapi.paint;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/**
 * The outlines of text. They come from the JVM's three logical fonts, because looking for a font by
 * its name makes Java ask the display.
 */
public final class Glyphs {
  /** The size at which outlines are taken, before they are scaled. */
  private static final int SIZE = 200;

  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  private Glyphs() {}

  static boolean areAvailable() {
    return new Font(Font.SANS_SERIF, Font.PLAIN, SIZE).canDisplay('a');
  }

  /**
   * The outline of a line that starts at the origin, stretched to a width so that it fills the room
   * that was measured for it.
   *
   * @param generic {@code serif}, {@code sans-serif} or {@code monospace}
   */
  public static Shape outline(
      String text, String generic, boolean bold, boolean italic, double size, double width) {
    if (text.isEmpty()) {
      return new Rectangle2D.Double();
    }
    String name =
        switch (generic) {
          case "serif" -> Font.SERIF;
          case "monospace" -> Font.MONOSPACED;
          default -> Font.SANS_SERIF;
        };
    Font font = new Font(name, (bold ? Font.BOLD : 0) | (italic ? Font.ITALIC : 0), SIZE);
    TextLayout line = new TextLayout(text, font, UNHINTED);
    double stretch = line.getAdvance() > 0 ? width / line.getAdvance() : size / SIZE;
    return line.getOutline(AffineTransform.getScaleInstance(stretch, size / SIZE));
  }
}
