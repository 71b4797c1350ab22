package dev.pollard.dom;

import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Answers a collection's {@code namedItem}: by a search at first, from a map if asked on and on.
 */
final class MembersByName<T extends Element> {
  private static final int SEARCHES_BEFORE_MAP = 4;

  private List<T> members = List.of();
  private @Nullable Generations generations;
  private long stamp;
  private int searches;
  private @Nullable Map<String, T> byName;

  @Nullable T first(List<T> present, String name) {
    if (name.isEmpty() || present.isEmpty()) {
      return null;
    }
    forgetIfChanged(present);
    if (byName == null && ++searches > SEARCHES_BEFORE_MAP) {
      byName = new HashMap<>();
      for (T member : members) {
        byName.putIfAbsent(member.getId(), member);
        byName.putIfAbsent(nameOf(member), member);
      }
    }
    return byName != null ? byName.get(name) : search(name);
  }

  @SuppressWarnings("ReferenceEquality") // A source keeps its list for as long as that holds.
  private void forgetIfChanged(List<T> present) {
    Generations now = present.get(0).document.state.generations;
    if (present != members || now != generations || now.namesStamp() != stamp) {
      members = present;
      generations = now;
      stamp = now.namesStamp();
      searches = 0;
      byName = null;
    }
  }

  private @Nullable T search(String name) {
    for (T member : members) {
      if (name.equals(member.getId()) || name.equals(nameOf(member))) {
        return member;
      }
    }
    return null;
  }

  private static String nameOf(Element element) {
    return element.type.htmlName == null
        ? ""
        : Objects.requireNonNullElse(Tree.attribute(element, "name"), "");
  }
}
