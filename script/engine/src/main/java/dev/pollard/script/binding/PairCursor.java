package dev.pollard.script.binding;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A place among the pairs of an object that may change while script goes through them. */
interface PairCursor {
  /** The next pair, or null if there is none now. */
  Map.@Nullable Entry<?, ?> advance();

  /** Goes by index through a list that it asks for at each step. */
  static PairCursor byIndex(Supplier<List<? extends Map.Entry<?, ?>>> pairs) {
    return new PairCursor() {
      private int index;

      @Override
      public Map.@Nullable Entry<?, ?> advance() {
        List<? extends Map.Entry<?, ?>> now = pairs.get();
        return index < now.size() ? now.get(index++) : null;
      }
    };
  }
}
