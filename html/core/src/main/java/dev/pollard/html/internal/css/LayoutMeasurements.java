package dev.pollard.html.internal.css;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.cascade.Measurements;
import dev.pollard.html.internal.fonts.FontSpecs;
import dev.pollard.html.internal.layout.FontSpec;
import dev.pollard.html.internal.layout.Layouts;
import dev.pollard.html.internal.layout.TextMeasurer;
import org.jspecify.annotations.Nullable;

/** Passes the questions that styles have for layout on to the layout engine, if there is one. */
public final class LayoutMeasurements extends Measurements {
  public LayoutMeasurements() {}

  /** A measurer for text in the style's font, or null without a layout engine. */
  public static @Nullable TextMeasurer measurer(Document document, ComputedStyle style) {
    FontSpec font = FontSpecs.of(style);
    return Layouts.engine().map(engine -> engine.measurer(document, font)).orElse(null);
  }

  @Override
  public @Nullable String usedValue(Element element, @Nullable String pseudo, String longhand) {
    boolean hasBox = pseudo == null || pseudo.equals("before") || pseudo.equals("after");
    return hasBox
        ? Layouts.engine().map(engine -> engine.usedValue(element, pseudo, longhand)).orElse(null)
        : null;
  }

  @Override
  public void layOut(Document document) {
    Element root = document.getDocumentElement();
    if (root != null) {
      Layouts.engine().ifPresent(engine -> engine.contentBox(root));
    }
  }

  @Override
  public double fontUnit(Document document, ComputedStyle style, String unit) {
    TextMeasurer font = measurer(document, style);
    if (font == null || !(unit.equals("ex") || unit.equals("ch"))) {
      return super.fontUnit(document, style, unit);
    }
    return unit.equals("ex") ? font.xHeight() : font.width("0");
  }
}
