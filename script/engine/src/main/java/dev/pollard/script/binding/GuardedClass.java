package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSProxy;
import com.oracle.truffle.js.runtime.builtins.JSProxyObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.pollard.html.internal.engine.RealmHost;

/**
 * The internal methods of the two kinds of object that script of another origin can hold: a window
 * proxy and a location. Such script sees only the {@link CrossOrigin} properties.
 */
abstract class GuardedClass extends ExoticClass {
  /** The window whose origin protects the object. */
  abstract RealmHost owner(Wrapper wrapper);

  /** The prototype that script of the same origin sees. */
  abstract JSDynamicObject prototype(Wrapper wrapper);

  /** Puts the proxy in front that script holds. */
  final Wrapper expose(Wrapper wrapper) {
    JSProxyObject proxy = (JSProxyObject) Wrappers.intercepted(wrapper).exposed;
    // GraalJS does not let a class choose an object's prototype, but it lets a proxy.
    Steps getPrototype = call -> isOpen(wrapper, caller(call)) ? prototype(wrapper) : Null.instance;
    JSRuntime.createDataProperty(
        proxy.getProxyHandler(),
        JSProxy.GET_PROTOTYPE_OF,
        wrapper.realm.function("getPrototypeOf", 1, getPrototype));
    return wrapper;
  }

  private static RealmHost caller(Call call) {
    RealmHost incumbent = call.realm().stack().incumbent();
    return incumbent == null ? call.host() : incumbent;
  }

  /** Whether the running script has the object's origin. */
  final boolean isOpen(JSDynamicObject store) {
    return isOpen((Wrapper) store, BoundRealm.current().host());
  }

  private boolean isOpen(Wrapper wrapper, RealmHost caller) {
    RealmHost owner = owner(wrapper);
    return owner == caller || owner.isSameOriginDomain(caller);
  }

  /** Throws a {@code SecurityError} unless the running script has the object's origin. */
  final void requireOpen(JSDynamicObject store, Object key) {
    if (!isOpen(store)) {
      throw CrossOrigin.refusal(key);
    }
  }

  @Override
  public final boolean setPrototypeOf(JSDynamicObject store, JSDynamicObject prototype) {
    return prototype == (isOpen(store) ? prototype((Wrapper) store) : Null.instance);
  }

  /** A write from another origin, which only a cross-origin setter allows. */
  final boolean setAcrossOrigins(JSDynamicObject store, Object key, Object value, Object receiver) {
    PropertyDescriptor property = getOwnProperty(store, key);
    if (property == null || !property.hasSet() || property.getSet() == Undefined.instance) {
      throw CrossOrigin.refusal(key);
    }
    Functions.call(property.getSet(), receiver, value);
    return true;
  }
}
