package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.geometry.Watchers;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A <a href="https://svgwg.org/svg2-draft/types.html#ListInterfaces">list</a> that an attribute
 * holds. Changing the list or one of its items rewrites the attribute, and any other change of the
 * attribute gives the list new items.
 */
abstract class AttributeList<T extends PlatformObject> extends PlatformObject {
  private final Element element;
  private final String attribute;
  private final List<T> items = new ArrayList<>();

  /** The attribute's value when it last agreed with the items. */
  private String source = "";

  AttributeList(Element element, String attribute) {
    this.element = element;
    this.attribute = attribute;
  }

  abstract List<T> parse(String text);

  abstract String serialize(T item);

  abstract T copy(T item);

  public int getLength() {
    return items().size();
  }

  public T getItem(int index) {
    return existing("getItem", index);
  }

  public void setItem(int index, T item) {
    replaceItem(item, index);
  }

  public void clear() {
    dropItems();
    write();
  }

  public T initialize(T item) {
    dropItems();
    return insert(item, 0);
  }

  public T appendItem(T item) {
    return insert(item, getLength());
  }

  public T insertItemBefore(T item, int index) {
    int length = getLength();
    return insert(item, index < 0 ? length : Math.min(index, length));
  }

  public T replaceItem(T item, int index) {
    Watchers.set(existing("replaceItem", index), null);
    items.remove(index);
    return insert(item, index);
  }

  public T removeItem(int index) {
    T removed = existing("removeItem", index);
    Watchers.set(removed, null);
    items.remove(index);
    write();
    return removed;
  }

  List<T> items() {
    String text = Reflect.getString(element, attribute);
    if (!text.equals(source)) {
      source = text;
      dropItems();
      parse(text).forEach(item -> items.add(watch(item)));
    }
    return items;
  }

  private T existing(String operation, int index) {
    if (index < 0 || index >= getLength()) {
      throw new DOMException(
          operation
              + ": index "
              + Integer.toUnsignedString(index)
              + " is past the last of the "
              + items.size()
              + " items of "
              + attribute,
          DOMException.INDEX_SIZE_ERROR);
    }
    return items.get(index);
  }

  /** An item that is in a list already stays there, and its copy is inserted. */
  private T insert(T item, int index) {
    T inserted = watch(Watchers.isWatched(item) ? copy(item) : item);
    items.add(index, inserted);
    write();
    return inserted;
  }

  private T watch(T item) {
    Watchers.set(
        item,
        () -> {
          if (items().contains(item)) {
            write();
          }
        });
    return item;
  }

  private void dropItems() {
    items.forEach(item -> Watchers.set(item, null));
    items.clear();
  }

  private void write() {
    source = items.stream().map(this::serialize).collect(Collectors.joining(" "));
    Reflect.setString(element, attribute, source);
  }
}
