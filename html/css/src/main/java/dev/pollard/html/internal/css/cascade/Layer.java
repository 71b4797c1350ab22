package dev.pollard.html.internal.css.cascade;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A <a href="https://drafts.csswg.org/css-cascade/#layering">cascade layer</a>, or the root of a
 * tree's layers.
 */
final class Layer {
  private final Map<Object, Layer> sublayers = new LinkedHashMap<>();

  /** Higher for a layer whose normal declarations win. */
  private int rank;

  /** The sublayer with the dotted name, declared now if it is new. An empty name is always new. */
  Layer sublayer(String name) {
    Layer layer = this;
    for (String part : name.split("\\.", -1)) {
      layer =
          layer.sublayers.computeIfAbsent(part.isEmpty() ? new Object() : part, key -> new Layer());
    }
    return layer;
  }

  /** Ranks this root above all its layers, and each layer above its own and the earlier ones. */
  void assignRanks() {
    Deque<Layer> pending = new ArrayDeque<>(List.of(this));
    for (int next = 0; !pending.isEmpty(); next--) {
      Layer layer = pending.pop();
      layer.rank = next;
      layer.sublayers.values().forEach(pending::push);
    }
  }

  int rank() {
    return rank;
  }
}
