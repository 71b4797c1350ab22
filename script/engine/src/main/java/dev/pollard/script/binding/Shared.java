package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.builtins.JSClass;
import com.oracle.truffle.js.runtime.builtins.JSObjectFactory;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What all realms of one GraalJS engine share, on whatever thread. */
public final class Shared {
  private final Catalog catalog;
  private final JSContext context;
  private final NativeFunction.Targets targets;
  private final Map<JSClass, JSObjectFactory> factories = new ConcurrentHashMap<>();
  private final JSObjectFactory wrapperFactory;

  /** Must be called inside a context of the engine. */
  public Shared(Catalog catalog, JSContext context) {
    this.catalog = catalog;
    this.context = context;
    this.targets = new NativeFunction.Targets(context.getLanguage());
    this.wrapperFactory = factory(Wrapper.ORDINARY);
  }

  Catalog catalog() {
    return catalog;
  }

  NativeFunction.Targets targets() {
    return targets;
  }

  JSObjectFactory wrapperFactory() {
    return wrapperFactory;
  }

  /** Each object that a factory makes holds its own prototype, so that no shape holds a realm. */
  JSObjectFactory factory(JSClass type) {
    return factories.computeIfAbsent(
        type, t -> JSObjectFactory.createUnbound(context, Wrapper.emptyShape(context, t)));
  }
}
