package dev.pollard.html.window;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.internal.engine.SourceText;
import dev.pollard.html.scripting.ScriptValue;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** The embedder's way into a page's JavaScript. */
final class Scripting {
  /** What errors give as the place of evaluated code. */
  private static final String EVALUATED = "<evaluate>";

  private final Page page;
  private final String operation;

  Scripting(Window window, String operation) {
    this.page = Page.of(window);
    this.operation = operation;
    if (!page.isActive()) {
      throw new IllegalStateException(operation + ": the window is closed");
    }
  }

  @Nullable Object evaluate(String code) {
    SourceText source =
        new SourceText(Objects.requireNonNull(code, "code"), EVALUATED, page.host().baseUrl(), 1);
    return withoutUndefined(page.realm().evaluate(source));
  }

  void define(String name, @Nullable Object value) {
    page.realm().defineGlobal(Objects.requireNonNull(name, "name"), value);
  }

  @Nullable Object await(@Nullable Object value) {
    Object awaited = value instanceof ScriptObject ? page.realm().toFuture(value) : value;
    if (!(awaited instanceof CompletableFuture<?> future)) {
      return withoutUndefined(value);
    }
    if (!future.isDone()) {
      new Waiting(page.window(), operation).until(future::isDone, "the promise is not settled");
    }
    try {
      return withoutUndefined(future.join());
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  static <T> T convert(@Nullable Object value, Class<T> type) {
    Object converted = value;
    if (value instanceof Double number && type == Integer.class && number == number.intValue()) {
      converted = number.intValue();
    } else if (value instanceof Double number
        && type == Long.class
        && number == Math.rint(number)
        && Math.abs(number) < 0x1p63) {
      converted = number.longValue();
    }
    if (converted == null || !type.isInstance(converted)) {
      String found =
          value == null ? "null" : "the " + value.getClass().getSimpleName() + " " + value;
      throw new ClassCastException(
          "evaluate: the result is " + found + ", not of type " + type.getSimpleName());
    }
    return type.cast(converted);
  }

  private static @Nullable Object withoutUndefined(@Nullable Object value) {
    return ScriptValue.UNDEFINED.equals(value) ? null : value;
  }
}
