package dev.pollard.webapi.paint;

import java.util.function.Supplier;

/**
 * Something that can be drawn. Its pixels never change.
 *
 * @param width the width that the page sees, which for a dense image is less than that of its
 *     pixels
 * @param pixels decodes them, the first time
 * @param originClean whether the page may read them
 */
public record Picture(double width, double height, Supplier<Pixels> pixels, boolean originClean) {

  public static Picture of(Pixels pixels, boolean originClean) {
    return new Picture(pixels.width(), pixels.height(), () -> pixels, originClean);
  }
}
