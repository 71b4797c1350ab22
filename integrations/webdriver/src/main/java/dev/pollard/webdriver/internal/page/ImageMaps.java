package dev.pollard.webdriver.internal.page;

import dev.pollard.dom.Element;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds where an image map is shown, since its elements have no boxes of their own. */
final class ImageMaps {
  private ImageMaps() {}

  /** The image that uses this {@code <map>}, or the map of this {@code <area>}; or null. */
  static @Nullable Element imageOf(Element element) {
    Element map = element.closest("map[name]");
    if (map == null) {
      return null;
    }
    String reference = "#" + map.getAttribute("name");
    return Objects.requireNonNull(map.getOwnerDocument()).querySelectorAll("img[usemap]").stream()
        .filter(image -> reference.equals(image.getAttribute("usemap")))
        .findFirst()
        .orElse(null);
  }
}
