package dev.pollard.webdriver.internal.commands;

import static dev.pollard.webdriver.internal.session.Session.Kind.RUNS_SCRIPT;

import dev.pollard.webdriver.internal.session.References;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The commands that <a href="https://w3c.github.io/webdriver/#executing-script">run script</a>. */
final class Scripts {
  private Scripts() {}

  static void addTo(Routes routes) {
    routes.answer("POST execute/sync", RUNS_SCRIPT, call -> execute(call, false));
    routes.answer("POST execute/async", RUNS_SCRIPT, call -> execute(call, true));
  }

  private static @Nullable Object execute(Call call, boolean withCallback) {
    String script = call.body().string("script");
    List<?> arguments = resolveAll(call.body().list("args"), call.session().references());
    return new ScriptRun(call).run(script, arguments, withCallback);
  }

  private static List<?> resolveAll(List<?> items, References references) {
    return items.stream().map(item -> resolve(item, references)).toList();
  }

  /** Replaces references with what they stand for. The JSON parser has limited the depth. */
  private static @Nullable Object resolve(@Nullable Object json, References references) {
    Object referent = references.fromJson(json);
    if (referent != null) {
      return referent;
    } else if (json instanceof List<?> items) {
      return resolveAll(items, references);
    } else if (json instanceof Map<?, ?> members) {
      Map<Object, @Nullable Object> resolved = new LinkedHashMap<>();
      members.forEach((name, value) -> resolved.put(name, resolve(value, references)));
      return resolved;
    }
    return json;
  }
}
