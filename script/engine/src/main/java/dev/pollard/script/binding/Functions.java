package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;

/** Calls JavaScript functions with JavaScript values, from inside a realm. */
public final class Functions {
  private Functions() {}

  /** <a href="https://tc39.es/ecma262/#sec-call">Call</a>. */
  public static Object call(Object function, Object receiver, Object... arguments) {
    // Shortcut: for a listener's one argument, copying an array costs more than the call.
    return arguments.length == 1 && function instanceof JSFunctionObject
        ? JSFunction.call(JSArguments.createOneArg(receiver, function, arguments[0]))
        : JSRuntime.call(function, receiver, arguments);
  }

  /** <a href="https://tc39.es/ecma262/#sec-construct">Construct</a>. */
  public static Object construct(Object constructor, Object... arguments) {
    return JSRuntime.construct(constructor, arguments);
  }
}
