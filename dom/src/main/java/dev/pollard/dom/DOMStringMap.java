package dev.pollard.dom;

import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A live view of an element's {@code data-*} attributes: {@code data-item-id} is {@code "itemId"}.
 */
public final class DOMStringMap extends PlatformObject
    implements Iterable<Map.Entry<String, String>> {
  private static final String PREFIX = "data-";

  private final Element element;

  DOMStringMap(Element element) {
    this.element = element;
  }

  /** The value, or null if there is none. */
  public @Nullable String get(String name) {
    return isReachable(name) ? element.getAttributeNS(null, toAttribute(name)) : null;
  }

  /**
   * Sets a value.
   *
   * @throws DOMException {@code SyntaxError} for a name with a hyphen before a small letter
   */
  public void set(String name, String value) {
    if (!isReachable(name)) {
      throw new DOMException(
          "dataset: write \"" + name + "\" in camel case", DOMException.SYNTAX_ERROR);
    }
    String attribute = toAttribute(name);
    NameRules.checkAttributeName("dataset", attribute);
    Attributes.set(element, Name.of(attribute), value);
  }

  /** Removes the attribute, if there is one. */
  public void remove(String name) {
    if (isReachable(name)) {
      element.removeAttributeNS(null, toAttribute(name));
    }
  }

  /** The present entries in attribute order, in a map that never changes. */
  public Map<String, String> toMap() {
    Map<String, String> entries = new LinkedHashMap<>();
    for (int i = 0; i < element.names.length; i++) {
      String attribute = element.names[i].plainName;
      if (attribute != null
          && attribute.startsWith(PREFIX)
          && Ascii.toLower(attribute).equals(attribute)) {
        entries.put(toName(attribute), element.values[i]);
      }
    }
    return Collections.unmodifiableMap(entries);
  }

  public Stream<Map.Entry<String, String>> stream() {
    return toMap().entrySet().stream();
  }

  @Override
  public Iterator<Map.Entry<String, String>> iterator() {
    return toMap().entrySet().iterator();
  }

  @Override
  public String toString() {
    return toMap().toString();
  }

  private static boolean isReachable(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (startsWord(name, i)) {
        return false;
      }
    }
    return true;
  }

  private static boolean startsWord(String text, int i) {
    return text.charAt(i) == '-' && i + 1 < text.length() && Ascii.isLower(text.charAt(i + 1));
  }

  private static String toAttribute(String name) {
    StringBuilder attribute = new StringBuilder(PREFIX);
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      attribute.append(Ascii.isUpper(c) ? "-" : "").append(Ascii.toLower(c));
    }
    return attribute.toString();
  }

  private static String toName(String attribute) {
    StringBuilder name = new StringBuilder();
    for (int i = PREFIX.length(); i < attribute.length(); i++) {
      name.append(
          startsWord(attribute, i) ? Ascii.toUpper(attribute.charAt(++i)) : attribute.charAt(i));
    }
    return name.toString();
  }
}
