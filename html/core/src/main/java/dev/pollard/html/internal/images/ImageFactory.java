package dev.pollard.html.internal.images;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.elements.HTMLImageElement;

/** {@code new Image(width, height)}. */
public final class ImageFactory {

  private ImageFactory() {}

  public static HTMLImageElement createImage(Document document) {
    return (HTMLImageElement) ElementType.html("img").create(document);
  }

  public static HTMLImageElement createImage(Document document, int width) {
    HTMLImageElement image = createImage(document);
    image.setWidth(width);
    return image;
  }

  public static HTMLImageElement createImage(Document document, int width, int height) {
    HTMLImageElement image = createImage(document, width);
    image.setHeight(height);
    return image;
  }
}
