package dev.pollard.html.internal.parser;

import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Name;
import dev.pollard.vendor.htmlparser.impl.HtmlAttributes;
import org.jspecify.annotations.Nullable;

/**
 * Turns the tree builder's interned names into the tree's, through tables shared like {@link
 * NameTable}'s.
 */
final class DomNames {
  /** A list of attribute names, whose one array serves every element that has that list. */
  @SuppressWarnings("ArrayRecordComponent") // Only a final field publishes the array safely.
  private record Shape(Name[] names) {}

  private static final int LONGEST_KEPT = 32;
  private static final @Nullable ElementType[] TYPES = new ElementType[4096];
  private static final @Nullable Shape[] SHAPES = new Shape[4096];

  private DomNames() {}

  static ElementType type(String namespace, String localName) {
    int index = NameTable.index(localName.hashCode() + namespace.length());
    ElementType type = TYPES[index];
    if (type == null || type.name.localName != localName || type.name.namespace != namespace) {
      type = ElementType.of(Name.of(namespace, null, localName));
      TYPES[index] = type;
    }
    return type;
  }

  static Name[] names(HtmlAttributes attributes) {
    int count = attributes.getLength();
    int hash = 0;
    for (int i = 0; i < count; i++) {
      hash = hash * 31 + attributes.getLocalNameNoBoundsCheck(i).hashCode();
    }
    Shape shape = SHAPES[NameTable.index(hash)];
    if (shape == null || !fits(shape.names, attributes)) {
      Name[] names = new Name[count];
      for (int i = 0; i < count; i++) {
        names[i] =
            Name.of(
                attributes.getURINoBoundsCheck(i),
                attributes.getPrefixNoBoundsCheck(i),
                attributes.getLocalNameNoBoundsCheck(i));
      }
      shape = new Shape(names);
      SHAPES[NameTable.index(hash)] = count > LONGEST_KEPT ? null : shape;
    }
    return shape.names;
  }

  private static boolean fits(Name[] names, HtmlAttributes attributes) {
    if (names.length != attributes.getLength()) {
      return false;
    }
    for (int i = 0; i < names.length; i++) {
      String namespace = names[i].namespace;
      if (names[i].localName != attributes.getLocalNameNoBoundsCheck(i)
          || (namespace == null ? "" : namespace) != attributes.getURINoBoundsCheck(i)) {
        return false;
      }
    }
    return true;
  }
}
