package dev.pollard.cli;

import dev.pollard.dom.Element;
import dev.pollard.html.url.URL;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives attributes that hold URLs as a browser would follow them. */
final class LinkAttributes {
  static final List<String> NAMES =
      List.of("href", "src", "action", "formaction", "poster", "cite");

  private LinkAttributes() {}

  /** The attribute; resolved if it is a URL, and the page has a URL that is not a file's. */
  static @Nullable String value(Element element, String name) {
    String value = element.getAttribute(name);
    if (value == null || !NAMES.contains(name.toLowerCase(Locale.ROOT))) {
      return value;
    }
    String page = Objects.requireNonNull(element.getOwnerDocument()).getURL();
    return page.startsWith("file:") || page.startsWith("about:") ? value : resolve(element, value);
  }

  static String resolve(Element element, String value) {
    URL url = URL.parse(value, element.getBaseURI());
    return url == null ? value : url.getHref();
  }
}
