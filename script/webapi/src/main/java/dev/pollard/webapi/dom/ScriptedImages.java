package dev.pollard.webapi.dom;

import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLImageElement;
import dev.pollard.html.internal.images.ImageRequest;
import dev.pollard.html.internal.images.ImageSize;
import dev.pollard.html.internal.layout.Layouts;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.html.internal.microsyntax.Numbers;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * An image's <a href="https://html.spec.whatwg.org/#dom-img-width">size for script</a>: that of its
 * box, if it has one.
 */
public final class ScriptedImages {
  private ScriptedImages() {}

  public static int getWidth(HTMLImageElement image) {
    return side(image, "width", Rect::width, ImageSize::width);
  }

  public static void setWidth(HTMLImageElement image, int width) {
    image.setWidth(width);
  }

  public static int getHeight(HTMLImageElement image) {
    return side(image, "height", Rect::height, ImageSize::height);
  }

  public static void setHeight(HTMLImageElement image, int height) {
    image.setHeight(height);
  }

  private static int side(
      HTMLImageElement image,
      String attribute,
      ToDoubleFunction<Rect> ofBox,
      ToIntFunction<ImageSize> ofPicture) {
    Rect box = image.isConnected() ? Layouts.require(attribute).contentBox(image) : null;
    if (box != null && box.hasArea()) {
      return (int) Math.round(ofBox.applyAsDouble(box));
    }
    return Numbers.parseNonNegative(Tree.attribute(image, attribute))
        .orElseGet(() -> ofPicture.applyAsInt(ImageRequest.naturalSize(image)));
  }
}
