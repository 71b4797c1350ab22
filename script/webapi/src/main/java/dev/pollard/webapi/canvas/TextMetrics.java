package dev.pollard.webapi.canvas;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.fonts.WebFonts;
import dev.pollard.html.internal.layout.FontSpec;
import dev.pollard.html.internal.layout.Layouts;
import dev.pollard.html.internal.layout.TextMeasurer;
import dev.pollard.webapi.paint.Glyphs;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://html.spec.whatwg.org/#text-preparation-algorithm">line of text</a>, placed
 * around its anchor point. The width and the font's box are layout's, and the same on every
 * machine. The actual box is that of the JVM's glyphs.
 */
public final class TextMetrics extends PlatformObject {
  /** The share of the ascent at which the hanging baseline lies, for want of a better figure. */
  private static final double HANGING = 0.8;

  private static final Pattern WHITE_SPACE = Pattern.compile("[\t\n\u000B\f\r]");

  /** Layout keeps fonts by document, so a worker gets an empty one. */
  private static final SparseField<Environment, Document> OF_WORKER = new SparseField<>();

  private final String text;
  private final CanvasFont font;
  private final double width;
  private final double ascent;
  private final double descent;

  /** Where the line starts, and where its alphabetic baseline is, from the anchor point. */
  private final double startX;

  private final double baselineY;
  private @Nullable Rectangle2D inkBox;

  TextMetrics(CanvasDrawing context, String given) {
    DrawingState state = context.state;
    text = WHITE_SPACE.matcher(given).replaceAll(" ");
    font = state.font;
    Document document = documentOf(context);
    WebFonts.prepare(document, font.spec());
    TextMeasurer measurer = Layouts.require("measureText").measurer(document, font.spec());
    width =
        measurer.width(text)
            + font.pixels(state.letterSpacing) * text.codePointCount(0, text.length())
            + font.pixels(state.wordSpacing) * text.chars().filter(c -> c == ' ').count();
    ascent = measurer.ascent();
    descent = measurer.descent();
    startX =
        switch (state.textAlign) {
          case "left" -> 0;
          case "right" -> -width;
          case "center" -> -width / 2;
          default ->
              state.textAlign.equals("start") == CanvasText.getDirection(context).equals("ltr")
                  ? 0
                  : -width;
        };
    double size = font.spec().size();
    double emAscent = ascent + descent == 0 ? 0 : size * ascent / (ascent + descent);
    baselineY =
        switch (state.textBaseline) {
          case "top" -> emAscent;
          case "hanging" -> HANGING * ascent;
          case "middle" -> emAscent - size / 2;
          case "ideographic" -> -descent;
          case "bottom" -> emAscent - size;
          default -> 0;
        };
  }

  /** The document whose web fonts apply. */
  private static Document documentOf(CanvasDrawing context) {
    if (context.element != null) {
      return Tree.document(context.element);
    }
    Environment environment = context.surface.environment;
    return environment instanceof Page page
        ? page.document()
        : OF_WORKER.getOrCreate(environment, unused -> new Document());
  }

  Shape outline() {
    FontSpec spec = font.spec();
    return AffineTransform.getTranslateInstance(startX, baselineY)
        .createTransformedShape(
            Glyphs.outline(
                text, font.generic(), spec.weight() >= 600, spec.italic(), spec.size(), width));
  }

  private Rectangle2D inkBox() {
    if (inkBox == null) {
      inkBox =
          text.isBlank()
              ? new Rectangle2D.Double(startX, baselineY, 0, 0)
              : outline().getBounds2D();
    }
    return inkBox;
  }

  public double getWidth() {
    return width;
  }

  public double getActualBoundingBoxLeft() {
    return 0 - inkBox().getMinX();
  }

  public double getActualBoundingBoxRight() {
    return inkBox().getMaxX();
  }

  public double getActualBoundingBoxAscent() {
    return 0 - inkBox().getMinY();
  }

  public double getActualBoundingBoxDescent() {
    return inkBox().getMaxY();
  }

  public double getFontBoundingBoxAscent() {
    return ascent - baselineY;
  }

  public double getFontBoundingBoxDescent() {
    return descent + baselineY;
  }

  public double getHangingBaseline() {
    return HANGING * ascent - baselineY;
  }

  public double getAlphabeticBaseline() {
    return 0 - baselineY;
  }

  public double getIdeographicBaseline() {
    return -descent - baselineY;
  }
}
