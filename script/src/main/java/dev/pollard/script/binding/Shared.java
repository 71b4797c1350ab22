package dev.pollard.script.binding;

import com.oracle.truffle.api.object.Shape;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.builtins.JSClass;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What all realms of one GraalJS engine share, on whatever thread. */
public final class Shared {
  private final Catalog catalog;
  private final JSContext context;
  private final NativeFunction.Targets targets;
  private final Map<JSClass, Shape> shapes = new ConcurrentHashMap<>();
  private final Shape wrapperShape;

  /** Must be called inside a context of the engine. */
  public Shared(Catalog catalog, JSContext context) {
    this.catalog = catalog;
    this.context = context;
    this.targets = new NativeFunction.Targets(context.getLanguage());
    this.wrapperShape = shape(Wrapper.ORDINARY);
  }

  Catalog catalog() {
    return catalog;
  }

  NativeFunction.Targets targets() {
    return targets;
  }

  Shape wrapperShape() {
    return wrapperShape;
  }

  /** The shape of a new object. Each object holds its own prototype, so no shape holds a realm. */
  Shape shape(JSClass type) {
    return shapes.computeIfAbsent(type, context::makeEmptyShapeWithPrototypeInObject);
  }
}
