package dev.pollard.html.internal.svg;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.function.Supplier;

/** An attribute of an SVG element. Nothing animates, so its base value is its only one. */
abstract class Animated<T> extends PlatformObject {
  private final Supplier<T> value;

  Animated(Supplier<T> value) {
    this.value = value;
  }

  public T getBaseVal() {
    return value.get();
  }
}
