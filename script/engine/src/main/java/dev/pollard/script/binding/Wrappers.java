package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.builtins.JSErrorObject;
import com.oracle.truffle.js.runtime.builtins.JSGlobalObject;
import com.oracle.truffle.js.runtime.builtins.JSObjectFactory;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.builtins.JSProxy;
import com.oracle.truffle.js.runtime.builtins.JSProxyObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.html.internal.engine.WindowProxy;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/** Leads from a Java object to its one wrapper, and back. */
public final class Wrappers {
  private static final SparseField<PlatformObject, Wrapper> WRAPPER = new SparseField<>();

  private Wrappers() {}

  /** The Java object behind a value, or null if it is not a platform object. */
  public static @Nullable Object unwrap(Object value) {
    if (value instanceof Wrapper wrapper) {
      return wrapper.object;
    } else if (value instanceof JSProxyObject proxy) {
      Wrapper wrapper = behind(proxy);
      if (wrapper != null) {
        return wrapper.object instanceof WindowProxy window
            ? window.getTarget().window()
            : wrapper.object;
      }
    } else if (value instanceof JSGlobalObject global) {
      return GlobalObject.realmOf(global).host().window();
    } else if (value instanceof JSErrorObject error) {
      return Exceptions.thrownByJava(error) instanceof DOMException exception ? exception : null;
    }
    return null;
  }

  /** The realm of a window or of a wrapper behind a proxy, or null for any other value. */
  static @Nullable BoundRealm realmOf(Object value) {
    if (value instanceof JSGlobalObject global) {
      return GlobalObject.realmOf(global);
    }
    Wrapper wrapper = value instanceof JSProxyObject proxy ? behind(proxy) : null;
    if (wrapper == null) {
      return null;
    }
    return wrapper.object instanceof WindowProxy window
        ? BoundRealm.of(window.getTarget())
        : wrapper.realm;
  }

  /** The object's wrapper. A new one belongs to its node's window, or else to the realm. */
  static JSDynamicObject wrap(BoundRealm realm, PlatformObject object) {
    Wrapper wrapper = find(realm, object);
    if (wrapper != null) {
      return wrapper.exposed;
    }
    RealmHost window = RealmHost.OF_WINDOW.get(object);
    if (window != null) {
      return window.isWorker()
          ? BoundRealm.of(window).global()
          : WindowProxies.valueOf(window.windowProxy());
    }
    Interface type = realm.catalog().interfaceOf(object);
    if (type == null) {
      throw ToScript.unsupported(object);
    }
    RealmHost owner = realm.host().ownerOf(object);
    BoundRealm home = owner == null || owner == realm.host() ? realm : BoundRealm.of(owner);
    return keep(create(home.stack() == realm.stack() ? home : realm, type, object), object).exposed;
  }

  static @Nullable Wrapper find(BoundRealm realm, PlatformObject object) {
    Wrapper wrapper = WRAPPER.get(object);
    return wrapper == null || wrapper.realm.stack() == realm.stack()
        ? wrapper
        : realm.stack().borrowed().get(object);
  }

  static Wrapper keep(Wrapper wrapper, PlatformObject object) {
    Wrapper first = WRAPPER.get(object);
    if (first == null || first.realm.stack().isClosed()) {
      WRAPPER.set(object, wrapper);
    } else {
      wrapper.realm.stack().borrowed().put(object, wrapper);
    }
    return wrapper;
  }

  /**
   * Puts a proxy with no traps in front of a wrapper. GraalJS caches the lookup of a name on every
   * other kind of object without asking its class, which would hide named properties.
   */
  static Wrapper intercepted(Wrapper wrapper) {
    BoundRealm realm = wrapper.realm;
    JSObject handler = JSOrdinary.createWithNullPrototype(realm.context());
    wrapper.exposed = JSProxy.create(realm.context(), realm.js(), wrapper, handler);
    return wrapper;
  }

  private static Wrapper create(BoundRealm realm, Interface type, Object object) {
    InterfaceObjects objects = realm.objectsOf(type);
    LegacyProperties legacy = type.legacy;
    boolean location = type.name.equals("Location");
    JSObjectFactory factory = realm.shared().wrapperFactory();
    if (location || legacy != null) {
      factory = realm.shared().factory(location ? LocationClass.INSTANCE : LegacyClass.INSTANCE);
    }
    Wrapper wrapper = new Wrapper(factory, objects.prototype, realm, type, object);
    objects.defineUnforgeables(wrapper);
    if (location) {
      return LocationClass.guard(wrapper);
    }
    return legacy == null ? wrapper : intercepted(wrapper);
  }

  private static @Nullable Wrapper behind(JSProxyObject proxy) {
    return proxy.getProxyTarget() instanceof Wrapper wrapper && wrapper.exposed == proxy
        ? wrapper
        : null;
  }
}
