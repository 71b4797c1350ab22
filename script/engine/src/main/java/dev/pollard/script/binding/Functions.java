package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.JSRuntime;

/** Calls JavaScript functions with JavaScript values, from inside a realm. */
public final class Functions {
  private Functions() {}

  /** <a href="https://tc39.es/ecma262/#sec-call">Call</a>. */
  public static Object call(Object function, Object receiver, Object... arguments) {
    return JSRuntime.call(function, receiver, arguments);
  }

  /** <a href="https://tc39.es/ecma262/#sec-construct">Construct</a>. */
  public static Object construct(Object constructor, Object... arguments) {
    return JSRuntime.construct(constructor, arguments);
  }
}
