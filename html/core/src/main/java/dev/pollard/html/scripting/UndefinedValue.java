package dev.pollard.html.scripting;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The one value that belongs to no window. */
enum UndefinedValue implements ScriptValue {
  INSTANCE;

  @Override
  public @Nullable Object get(String name) {
    throw refusal("get");
  }

  @Override
  public void set(String name, @Nullable Object value) {
    throw refusal("set");
  }

  @Override
  public boolean isCallable() {
    return false;
  }

  @Override
  public @Nullable Object call(@Nullable Object... arguments) {
    throw refusal("call");
  }

  @Override
  public @Nullable Object invoke(String method, @Nullable Object... arguments) {
    throw refusal("invoke");
  }

  @Override
  public List<@Nullable Object> toList() {
    throw refusal("toList");
  }

  @Override
  public Map<String, @Nullable Object> toMap() {
    throw refusal("toMap");
  }

  @Override
  public @Nullable String toJson() {
    return null;
  }

  @Override
  public String toString() {
    return "undefined";
  }

  private static IllegalStateException refusal(String operation) {
    return new IllegalStateException(operation + ": the value is undefined");
  }
}
