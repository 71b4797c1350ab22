package dev.pollard.html.internal.forms;

import dev.pollard.dom.Node;
import dev.pollard.dom.internal.NodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Files the members of a live source under keys, and files them anew when they have changed. */
final class NodeIndex<K, T extends Node> {
  private final NodeSource<T> source;
  private final Function<T, Stream<K>> keysOf;
  private final Map<K, List<T>> byKey = new LinkedHashMap<>();
  private @Nullable List<T> filed;

  /**
   * Makes an index of what the supplier finds.
   *
   * @param dependsOn the {@link Generations} whose changes can alter the members or their keys
   */
  NodeIndex(Node owner, int dependsOn, Supplier<Stream<T>> members, Function<T, Stream<K>> keysOf) {
    this.source =
        NodeSource.computed(owner, dependsOn, () -> new ArrayList<>(members.get().toList()));
    this.keysOf = keysOf;
  }

  List<T> get(K key) {
    return Collections.unmodifiableList(current().getOrDefault(key, List.of()));
  }

  @SuppressWarnings(
      "ReferenceEquality") // A source gives a new list exactly when it has looked anew.
  private Map<K, List<T>> current() {
    List<T> members = source.snapshot();
    if (members != filed) {
      filed = members;
      byKey.clear();
      for (T member : members) {
        keysOf
            .apply(member)
            .forEach(key -> byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(member));
      }
    }
    return byKey;
  }
}
