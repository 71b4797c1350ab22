package dev.pollard.dom;

import dev.pollard.dom.internal.Name;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An attribute as a node. Most code needs only {@link Element#getAttribute}. */
public final class Attr extends Node {
  final Name name;
  @Nullable Element owner;

  /** The value while there is no owner to hold it. */
  String detachedValue;

  Attr(Document document, Name name, String value) {
    super(document);
    this.name = name;
    this.detachedValue = value;
  }

  @Override
  public int getNodeType() {
    return ATTRIBUTE_NODE;
  }

  @Override
  public String getNodeName() {
    return getName();
  }

  /** The namespace, which is null for nearly all attributes in HTML. */
  public @Nullable String getNamespaceURI() {
    return name.namespace;
  }

  /** What comes before the colon in a namespaced name such as {@code xlink:href}, or null. */
  public @Nullable String getPrefix() {
    return name.prefix;
  }

  public String getLocalName() {
    return name.localName;
  }

  /** The qualified name. */
  public String getName() {
    return name.qualifiedName;
  }

  public String getValue() {
    return owner == null ? detachedValue : owner.values[index(owner)];
  }

  public void setValue(String value) {
    if (owner == null) {
      detachedValue = Objects.requireNonNull(value, "value");
    } else {
      Attributes.change(owner, index(owner), name, value);
    }
  }

  /** The element that has this attribute, or null if none does. */
  public @Nullable Element getOwnerElement() {
    return owner;
  }

  /** Always true. */
  public boolean getSpecified() {
    return true;
  }

  @Override
  public String getNodeValue() {
    return getValue();
  }

  @Override
  public void setNodeValue(@Nullable String value) {
    setValue(value == null ? "" : value);
  }

  @Override
  public String getTextContent() {
    return getValue();
  }

  int index(Element element) {
    return Attributes.indexOf(element, name.namespace, name.localName);
  }

  @Override
  Attr copy(Document owner) {
    return new Attr(owner, name, getValue());
  }
}
