package dev.pollard.bindgen.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Anything that can carry extended attributes. */
public interface Annotated {
  List<ExtendedAttribute> attributes();

  Position position();

  /** The first extended attribute of that name, or null. */
  default @Nullable ExtendedAttribute attribute(String name) {
    return attributes().stream().filter(a -> a.name().equals(name)).findFirst().orElse(null);
  }

  default boolean has(String name) {
    return attribute(name) != null;
  }

  /** The values of {@code [name=value]} or {@code [name=(a,b)]}; none if it is absent. */
  default List<String> values(String name) {
    ExtendedAttribute attribute = attribute(name);
    return attribute == null ? List.of() : attribute.values();
  }

  /** The value of {@code [name=value]}, or null. */
  default @Nullable String value(String name) {
    return values(name).stream().findFirst().orElse(null);
  }

  /** The value of {@code [name=value]}, or the fallback. */
  default String value(String name, String fallback) {
    return Objects.requireNonNullElse(value(name), fallback);
  }
}
