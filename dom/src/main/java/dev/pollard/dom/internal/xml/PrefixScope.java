package dev.pollard.dom.internal.xml;

import dev.pollard.dom.internal.Namespaces;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The namespace prefixes that are in force at the element being read or written. */
final class PrefixScope {
  private record Binding(String prefix, String namespace, @Nullable Binding hidden, int depth) {}

  private final Map<String, Binding> byPrefix = new HashMap<>();
  private final Map<String, Deque<Binding>> byNamespace = new HashMap<>();
  private final Deque<Binding> declared = new ArrayDeque<>();
  private int depth;
  private int generated;

  PrefixScope() {
    declare("xml", Namespaces.XML);
    declare("xmlns", Namespaces.XMLNS);
  }

  void enter() {
    depth++;
  }

  void leave() {
    while (declared.getFirst().depth == depth) {
      Binding binding = declared.pop();
      Deque<Binding> alike = Objects.requireNonNull(byNamespace.get(binding.namespace));
      alike.pop();
      if (alike.isEmpty()) {
        byNamespace.remove(binding.namespace);
      }
      byPrefix.compute(binding.prefix, (prefix, inner) -> binding.hidden);
    }
    depth--;
  }

  void declare(String prefix, String namespace) {
    Binding binding = new Binding(prefix, namespace, byPrefix.get(prefix), depth);
    byPrefix.put(prefix, binding);
    byNamespace.computeIfAbsent(namespace, unused -> new ArrayDeque<>()).push(binding);
    declared.push(binding);
  }

  /** Declares a new prefix of the form {@code ns1}. */
  String generate(String namespace) {
    String prefix;
    do {
      prefix = "ns" + ++generated;
    } while (isDeclared(prefix));
    declare(prefix, namespace);
    return prefix;
  }

  boolean isDeclared(String prefix) {
    return byPrefix.containsKey(prefix);
  }

  @Nullable String namespaceOf(String prefix) {
    Binding binding = byPrefix.get(prefix);
    return binding == null ? null : binding.namespace;
  }

  boolean isDeclaredHere(String prefix) {
    Binding binding = byPrefix.get(prefix);
    return binding != null && binding.depth == depth;
  }

  boolean binds(@Nullable String prefix, String namespace) {
    Binding binding = byPrefix.get(prefix);
    return binding != null && binding.namespace.equals(namespace);
  }

  /**
   * The preferred prefix if it stands for the namespace, or else the nearest that does. Deviation:
   * the standard would also pick one that an inner declaration hides, and change the namespace.
   */
  @Nullable String prefixFor(String namespace, @Nullable String preferred) {
    if (binds(preferred, namespace)) {
      return preferred;
    }
    Deque<Binding> candidates = byNamespace.get(namespace);
    return candidates == null
        ? null
        : candidates.stream()
            .map(Binding::prefix)
            .filter(prefix -> binds(prefix, namespace))
            .findFirst()
            .orElse(null);
  }
}
