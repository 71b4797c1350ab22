package dev.pollard.html.sanitizer;

import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Namespaces;
import java.io.Serializable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** An element's or attribute's name with its namespace, or a processing instruction's target. */
record FullName(@Nullable String namespace, String name)
    implements Comparable<FullName>, Serializable {
  private static final Comparator<FullName> ORDER =
      Comparator.comparing(FullName::namespace, Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(FullName::name);

  FullName {
    namespace = Namespaces.normalize(namespace);
  }

  static FullName of(Name name) {
    return new FullName(name.namespace, name.localName);
  }

  /** The name that a member of one of a configuration's lists of elements gives. */
  static FullName ofElement(Object member) {
    if (member instanceof SanitizerElementNamespace element) {
      return new FullName(element.getNamespace(), element.getName());
    }
    if (member instanceof SanitizerElementNamespaceWithAttributes element) {
      return new FullName(element.getNamespace(), element.getName());
    }
    return new FullName(Namespaces.HTML, text(member, "an element"));
  }

  static FullName ofAttribute(Object member) {
    return member instanceof SanitizerAttributeNamespace attribute
        ? new FullName(attribute.getNamespace(), attribute.getName())
        : new FullName(null, text(member, "an attribute"));
  }

  static FullName ofInstruction(Object member) {
    return new FullName(
        null,
        member instanceof SanitizerProcessingInstruction instruction
            ? instruction.getTarget()
            : text(member, "a processing instruction"));
  }

  private static String text(Object member, String kind) {
    if (member instanceof String name) {
      return name;
    }
    throw new IllegalArgumentException(
        "Sanitizer: a " + member.getClass().getSimpleName() + " does not name " + kind);
  }

  boolean isData() {
    return namespace == null && name.startsWith("data-");
  }

  Object toElement() {
    return SanitizerElementNamespace.builder().name(name).namespace(namespace).build();
  }

  Object toAttribute() {
    return SanitizerAttributeNamespace.builder().name(name).namespace(namespace).build();
  }

  Object toInstruction() {
    return SanitizerProcessingInstruction.builder().target(name).build();
  }

  @Override
  public int compareTo(FullName other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return '"' + name + '"';
  }
}
