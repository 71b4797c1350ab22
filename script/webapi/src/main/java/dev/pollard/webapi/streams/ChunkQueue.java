package dev.pollard.webapi.streams;

import dev.pollard.html.internal.engine.ScriptObject;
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
  private final @Nullable Object sizeFunction;
  private double total;

  ChunkQueue(QueuingStrategy strategy, double defaultMark) {
    highWaterMark = highWaterMark(strategy, defaultMark);
    sizeFunction = strategy.getSize();
  }

  ChunkQueue(double highWaterMark) {
    this(QueuingStrategy.DEFAULT, highWaterMark);
  }

  static double highWaterMark(QueuingStrategy strategy, double defaultMark) {
    double mark = Objects.requireNonNullElse(strategy.getHighWaterMark(), defaultMark);
    if (Double.isNaN(mark) || mark < 0) {
      throw new RangeError("A stream's highWaterMark cannot be " + mark);
    }
    return mark;
  }

  /** Calls the strategy's size function, which may do anything to the stream. */
  double measure(@Nullable Object chunk) {
    return sizeFunction instanceof ScriptObject function
        ? function.host().realm().toNumber(function.callOn(ScriptValue.UNDEFINED, chunk))
        : 1;
  }

  void add(@Nullable Object chunk, double size) {
    if (!Double.isFinite(size) || size < 0) {
      throw new RangeError("A chunk's size cannot be " + size);
    }
    chunks.add(new Sized(chunk, size));
    total += size;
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
