package dev.pollard.dom;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A live view of an element's attributes. Iteration sees those that there were when it began. */
public final class NamedNodeMap extends PlatformObject implements Iterable<Attr> {
  private final Element element;

  NamedNodeMap(Element element) {
    this.element = element;
  }

  public int getLength() {
    return element.names.length;
  }

  /** The attribute at the index, or null if there is none. */
  public @Nullable Attr item(int index) {
    return AttrNodes.at(element, index);
  }

  public @Nullable Attr getNamedItem(String qualifiedName) {
    return element.getAttributeNode(qualifiedName);
  }

  public @Nullable Attr getNamedItemNS(@Nullable String namespace, String localName) {
    return element.getAttributeNodeNS(namespace, localName);
  }

  /** Adds the attribute, and returns the one that it replaces, or null. */
  public @Nullable Attr setNamedItem(Attr attr) {
    return element.setAttributeNode(attr);
  }

  /** Removes the attribute and returns it, or throws {@code NotFoundError}. */
  public Attr removeNamedItem(String qualifiedName) {
    return AttrNodes.remove("removeNamedItem", getNamedItem(qualifiedName), qualifiedName);
  }

  /** Removes the attribute and returns it, or throws {@code NotFoundError}. */
  public Attr removeNamedItemNS(@Nullable String namespace, String localName) {
    return AttrNodes.remove("removeNamedItemNS", getNamedItemNS(namespace, localName), localName);
  }

  public Stream<Attr> stream() {
    return toList().stream();
  }

  @Override
  public Iterator<Attr> iterator() {
    return toList().iterator();
  }

  @Override
  public String toString() {
    return stream().toList().toString();
  }

  private List<Attr> toList() {
    return IntStream.range(0, getLength()).mapToObj(i -> Objects.requireNonNull(item(i))).toList();
  }
}
