package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.internal.engine.SourceText;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;

/**
 * The {@code size} functions of the two queuing strategies. Each realm has one of each, and they
 * must behave in every way like methods written in script, so that is what they are.
 */
final class SizeFunctions {
  private static final SparseField<Environment, ScriptObject> COUNT = new SparseField<>();
  private static final SparseField<Environment, ScriptObject> BYTE_LENGTH = new SparseField<>();

  private SizeFunctions() {}

  static ScriptObject count(Environment environment) {
    return COUNT.getOrCreate(environment, e -> compile(e, "size() { return 1; }"));
  }

  static ScriptObject byteLength(Environment environment) {
    return BYTE_LENGTH.getOrCreate(
        environment, e -> compile(e, "size(chunk) { return chunk.byteLength; }"));
  }

  private static ScriptObject compile(Environment environment, String method) {
    SourceText script = new SourceText("({" + method + "}).size", "about:blank");
    return (ScriptObject) Objects.requireNonNull(environment.realm().evaluate(script));
  }
}
