package dev.pollard.script;

import com.oracle.truffle.js.nodes.ScriptNode;
import dev.pollard.html.internal.engine.SourceText;
import dev.pollard.script.binding.BoundRealm;
import dev.pollard.script.binding.Functions;
import dev.pollard.script.module.CodeCache;
import dev.pollard.script.module.Sources;
import dev.pollard.vendor.graaljs.EvalCache;
import java.util.List;
import java.util.function.Supplier;

/** Parses and runs classic scripts. */
final class Scripts implements EvalCache {
  private final CodeCache cache = new CodeCache();

  CodeCache cache() {
    return cache;
  }

  ScriptNode parse(BoundRealm realm, SourceText script) {
    return cache.get(
        ScriptNode.class,
        script,
        (long) script.text().length() + script.line(),
        () -> realm.context().getEvaluator().parseScript(realm.context(), Sources.script(script)));
  }

  @Override
  public ScriptNode get(EvalCache.Key key, Supplier<ScriptNode> parser) {
    return cache.get(ScriptNode.class, key, key.length(), parser);
  }

  /** Runs a script and returns its completion value. */
  Object run(BoundRealm realm, SourceText script) {
    return parse(realm, script).run(realm.js());
  }

  /** Makes the function of an event handler attribute, inside a {@code with} for each scope. */
  Object compileHandler(
      BoundRealm realm,
      String name,
      List<String> parameters,
      SourceText body,
      List<Object> scopes) {
    String header = String.join(", ", parameters);
    // Parsed alone first, so that a stray brace in the body cannot close the code around it.
    realm
        .context()
        .getEvaluator()
        .parseFunction(realm.context(), header, body.text(), false, false, body.url(), null);
    StringBuilder code = new StringBuilder("(function () { ");
    for (int i = 0; i < scopes.size(); i++) {
      code.append("with (this[").append(i).append("]) ");
    }
    code.append("return function ").append(name).append('(').append(header).append(") {");
    code.append(body.text()).append("\n} })");
    Object maker =
        run(realm, new SourceText(code.toString(), body.url(), body.baseUrl(), body.line()));
    return Functions.call(maker, realm.newArray(scopes));
  }
}
