package dev.pollard.script;

import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSRealm;
import dev.pollard.html.internal.engine.Agent;
import dev.pollard.html.internal.engine.AgentSettings;
import dev.pollard.html.internal.engine.ScriptEngine;
import dev.pollard.script.binding.Catalog;
import dev.pollard.script.binding.ScriptStack;
import dev.pollard.script.binding.Shared;
import dev.pollard.script.generated.Bindings;
import dev.pollard.script.module.ModuleMap;
import dev.pollard.vendor.graaljs.CallMonitor;
import dev.pollard.vendor.graaljs.ContextSlot;
import java.util.Map;
import java.util.Objects;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.jspecify.annotations.Nullable;

/** Runs pages on GraalJS. All windows share one engine, and so its parsed code. */
public final class GraalEngine implements ScriptEngine {
  /** Leaves out all that GraalJS adds to the language, and with it every way to files and Java. */
  private static final Map<String, String> OPTIONS =
      Map.ofEntries(
          Map.entry("engine.WarnInterpreterOnly", "false"),
          Map.entry("js.console", "false"),
          Map.entry("js.global-arguments", "false"),
          Map.entry("js.graal-builtin", "false"),
          Map.entry("js.java-package-globals", "false"),
          Map.entry("js.load", "false"),
          Map.entry("js.polyglot-builtin", "false"),
          Map.entry("js.print", "false"),
          Map.entry("js.shared-array-buffer", "false"),
          Map.entry("js.ecmascript-version", "staging"),
          Map.entry("js.import-attributes", "true"),
          Map.entry("js.json-modules", "true"),
          Map.entry("js.lazy-translation", "true"),
          Map.entry("js.v8-compat", "true"),
          Map.entry("js.stack-trace-api", "true"));

  static {
    ClassLoader loader =
        Objects.requireNonNullElseGet(
            GraalEngine.class.getClassLoader(), ClassLoader::getSystemClassLoader);
    // Test runners turn assertions on, and not all of GraalJS's hold for a window: one denies that
    // a variable can shadow an inherited name, as "var list" does that of an element with this id.
    ClassLoader graalLoader =
        Objects.requireNonNullElse(CallMonitor.class.getClassLoader(), loader);
    graalLoader.setPackageAssertionStatus("com.oracle.truffle.js", false);
    Installation.check(loader);
  }

  private final Engine engine =
      Engine.newBuilder("js")
          .allowExperimentalOptions(true)
          .useSystemProperties(false)
          .options(OPTIONS)
          .build();
  private final Scripts scripts = new Scripts();
  private final Catalog catalog;
  private @Nullable Shared shared;

  /** Called by {@link java.util.ServiceLoader}. */
  public GraalEngine() {
    this(Bindings.catalog());
  }

  GraalEngine(Catalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public Agent newAgent(AgentSettings settings) {
    Context context =
        Context.newBuilder("js")
            .engine(engine)
            .allowHostAccess(HostAccess.NONE)
            .timeZone(settings.timeZone())
            .build();
    context.initialize("js");
    context.enter();
    try {
      ContextSlot slot = ContextSlot.current(null);
      slot.locale = settings.locale();
      slot.clock = settings.clock();
      slot.evalCache = scripts;
      JSRealm main = slot.realm;
      return new GraalAgent(
          new ScriptStack(context, slot, settings), main, shared(main.getContext()), scripts);
    } finally {
      ContextSlot.current(null).realm = null;
      context.leave();
    }
  }

  private synchronized Shared shared(JSContext context) {
    if (shared == null) {
      shared = new Shared(catalog, context);
      ModuleMap.installHooks(context);
    }
    return shared;
  }
}
