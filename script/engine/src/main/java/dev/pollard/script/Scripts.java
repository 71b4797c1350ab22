package dev.pollard.script;

import com.oracle.truffle.js.nodes.ScriptNode;
import dev.pollard.html.internal.engine.SourceText;
import dev.pollard.script.binding.BoundRealm;
import dev.pollard.script.binding.Functions;
import dev.pollard.script.module.Sources;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Parses classic scripts, and keeps the recent ones so that the next window need not parse them.
 */
final class Scripts {
  /** In characters of source. The parsed form takes some tens of times as many bytes. */
  private static final int BUDGET = 2_000_000;

  /** What keeping a script costs beyond its text, so that tiny ones are bounded too. */
  private static final int OVERHEAD = 500;

  private final Map<SourceText, SoftReference<ScriptNode>> parsed = new ConcurrentHashMap<>();
  private final AtomicLong spent = new AtomicLong();

  /** Runs a script and returns its completion value. */
  Object run(BoundRealm realm, SourceText script) {
    SoftReference<ScriptNode> known = parsed.get(script);
    ScriptNode node = known == null ? null : known.get();
    if (node == null) {
      node = realm.context().getEvaluator().parseScript(realm.context(), Sources.script(script));
      if (spent.addAndGet((long) script.text().length() + script.line() + OVERHEAD) > BUDGET) {
        spent.set(0);
        parsed.clear();
      } else {
        parsed.put(script, new SoftReference<>(node));
      }
    }
    return node.run(realm.js());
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
