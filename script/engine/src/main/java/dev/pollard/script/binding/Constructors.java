package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.pollard.html.internal.engine.ElementConstructor;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.function.Supplier;

/** The functions that script calls with {@code new}. */
final class Constructors {
  private Constructors() {}

  static JSObject interfaceObject(BoundRealm realm, Interface type) {
    Member constructor = type.constructor;
    if (constructor != null) {
      return factory(realm, constructor);
    }
    Steps steps = type.htmlConstructor ? call -> constructElement(call, type) : illegal(type);
    return new NativeFunction(realm, type.name, 0, type.name, steps, true).instantiate(realm);
  }

  static JSObject factory(BoundRealm realm, Member constructor) {
    Steps steps =
        call -> {
          if (call.newTarget() == null) {
            throw new IllegalArgumentException(constructor.name + ": must be called with new");
          }
          return constructor.invoke(call);
        };
    return new NativeFunction(
            realm, constructor.name, constructor.length(), constructor, steps, true)
        .instantiate(realm);
  }

  static Steps illegal(Interface type) {
    return call -> {
      throw illegalConstructor(type);
    };
  }

  /** <a href="https://html.spec.whatwg.org/#htmlconstructor">[HTMLConstructor]</a>. */
  private static Object constructElement(Call call, Interface type) {
    BoundRealm realm = call.realm();
    ElementConstructor registry = realm.elementConstructor();
    Object newTarget = call.newTarget();
    if (registry == null || newTarget == null || newTarget == call.callee()) {
      throw illegalConstructor(type);
    }
    Supplier<? extends PlatformObject> element =
        registry.prepare(new Handle(realm, newTarget), type.javaClass());
    JSDynamicObject prototype = call.prototypeFromNewTarget(type);
    JSDynamicObject wrapper = (JSDynamicObject) call.result(element.get());
    JSObject.setPrototype(wrapper, prototype);
    return wrapper;
  }

  private static IllegalArgumentException illegalConstructor(Interface type) {
    return new IllegalArgumentException(type.name + ": illegal constructor");
  }
}
