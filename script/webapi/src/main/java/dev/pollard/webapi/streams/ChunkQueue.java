package dev.pollard.webapi.streams;

import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.RangeError;
import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A <a href="https://streams.spec.whatwg.org/#queue-with-sizes">queue with sizes</a>. */
final class ChunkQueue {
  private record Sized(@Nullable Object chunk, double size) {}

  private final ArrayDeque<Sized> chunks = new ArrayDeque<>();
  private final double highWaterMark;
  private final @Nullable Object measure;
  private double total;

  ChunkQueue(QueuingStrategy strategy, double defaultMark) {
    highWaterMark = Objects.requireNonNullElse(strategy.getHighWaterMark(), defaultMark);
    measure = strategy.getSize();
    if (Double.isNaN(highWaterMark) || highWaterMark < 0) {
      throw new RangeError("A stream's highWaterMark cannot be " + highWaterMark);
    }
  }

  ChunkQueue(double highWaterMark) {
    this(QueuingStrategy.DEFAULT, highWaterMark);
  }

  void add(@Nullable Object chunk) {
    Object size = measure instanceof ScriptValue function ? function.call(chunk) : 1.0;
    if (!(size instanceof Double number) || !Double.isFinite(number) || number < 0) {
      throw new RangeError("A chunk's size cannot be " + size);
    }
    chunks.add(new Sized(chunk, number));
    total += number;
  }

  @Nullable Object peek() {
    return chunks.element().chunk();
  }

  @Nullable Object remove() {
    Sized first = chunks.remove();
    total = Math.max(0, total - first.size());
    return first.chunk();
  }

  void clear() {
    chunks.clear();
    total = 0;
  }

  boolean isEmpty() {
    return chunks.isEmpty();
  }

  double room() {
    return highWaterMark - total;
  }
}
