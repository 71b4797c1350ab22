package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.internal.css.values.Surroundings;
import org.jspecify.annotations.Nullable;

/**
 * What styles need from layout. This class gives the answers for a program that has none; the
 * {@code html} module installs a subclass that asks the layout engine.
 */
public class Measurements {
  private static volatile Measurements installed = new Measurements();

  protected Measurements() {}

  public static void install(Measurements measurements) {
    installed = measurements;
  }

  static Measurements installed() {
    return installed;
  }

  /** The used value of a physical longhand, or null if the computed one stands. */
  public @Nullable String usedValue(Element element, @Nullable String pseudo, String longhand) {
    return null;
  }

  /** Lays the document out, which tells its query containers their sizes. */
  public void layOut(Document document) {}

  /** The pixels in {@code ex}, {@code ch}, {@code cap}, {@code ic} or a normal {@code lh}. */
  public double fontUnit(Document document, ComputedStyle style, String unit) {
    return style.fontSize() * Surroundings.usualShare(unit);
  }
}
