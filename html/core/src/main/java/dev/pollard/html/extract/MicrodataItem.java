package dev.pollard.html.extract;

import dev.pollard.dom.Element;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An element with {@code itemscope}, and its properties. Through {@code itemref}, items can share a
 * nested item or contain themselves; each element has one object, so identity shows both.
 */
public final class MicrodataItem implements MicrodataValue {
  private final Element element;
  private final List<String> types;
  private final @Nullable String id;
  private final Map<String, List<MicrodataValue>> properties = new LinkedHashMap<>();

  MicrodataItem(Element element, List<String> types, @Nullable String id) {
    this.element = element;
    this.types = types;
    this.id = id;
  }

  void setProperties(Map<String, List<MicrodataValue>> found) {
    found.forEach((name, values) -> properties.put(name, List.copyOf(values)));
  }

  @Override
  public Element getElement() {
    return element;
  }

  /** The tokens of {@code itemtype}. */
  public List<String> getTypes() {
    return types;
  }

  /** {@code itemid} as an absolute URL, or null. */
  public @Nullable String getId() {
    return id;
  }

  /** Every property's values by its name. Names and values are in tree order. */
  public Map<String, List<MicrodataValue>> getProperties() {
    return Collections.unmodifiableMap(properties);
  }

  /** The property's first value that is text, or null. */
  public @Nullable String getText(String name) {
    return getTexts(name).stream().findFirst().orElse(null);
  }

  /** The property's values that are text. */
  public List<String> getTexts(String name) {
    return values(name, MicrodataText.class).map(MicrodataText::getValue).toList();
  }

  /** The property's first value that is an item, or null. */
  public @Nullable MicrodataItem getItem(String name) {
    return values(name, MicrodataItem.class).findFirst().orElse(null);
  }

  /** The property's values that are items. */
  public List<MicrodataItem> getItems(String name) {
    return values(name, MicrodataItem.class).toList();
  }

  private <V> Stream<V> values(String name, Class<V> kind) {
    return properties.getOrDefault(name, List.of()).stream()
        .filter(kind::isInstance)
        .map(kind::cast);
  }

  /** The types and the names of the properties. */
  @Override
  public String toString() {
    return "item " + types + " with " + properties.keySet();
  }
}
