package dev.pollard.html.sanitizer;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A list of names: either all that are allowed, or all that are not. */
record NameFilter(boolean listsAllowed, Set<FullName> names) implements Serializable {
  /** The filter of whichever of the two lists is given. With neither, it allows everything. */
  static NameFilter of(
      String kind,
      @Nullable List<Object> allowed,
      @Nullable List<Object> removed,
      Function<Object, FullName> name) {
    if (allowed != null && removed != null) {
      throw invalid("lists both the " + kind + " to allow and those to remove");
    }
    return new NameFilter(allowed != null, distinct(allowed != null ? allowed : removed, name));
  }

  static Set<FullName> distinct(@Nullable List<Object> members, Function<Object, FullName> name) {
    Set<FullName> names = new HashSet<>();
    for (Object member : Objects.requireNonNullElse(members, List.of())) {
      if (!names.add(name.apply(member))) {
        throw invalid("lists " + name.apply(member) + " twice");
      }
    }
    return names;
  }

  static IllegalArgumentException invalid(String fault) {
    return new IllegalArgumentException("Sanitizer: the configuration " + fault);
  }

  static List<Object> sorted(Set<FullName> names, Function<FullName, Object> member) {
    return names.stream().sorted().map(member).toList();
  }

  boolean allows(FullName name) {
    return names.contains(name) == listsAllowed;
  }

  /** Returns whether that changed anything. */
  boolean allow(FullName name) {
    return listsAllowed ? names.add(name) : names.remove(name);
  }

  /** Returns whether that changed anything. */
  boolean forbid(FullName name) {
    return listsAllowed ? names.remove(name) : names.add(name);
  }
}
