package dev.pollard.script.binding;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.html.internal.engine.WindowProxy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#the-windowproxy-exotic-object">WindowProxy exotic
 * object</a>, which forwards to whatever page its browsing context shows.
 */
final class WindowProxies extends GuardedClass {
  private static final WindowProxies INSTANCE = new WindowProxies();

  /** What the running script gets for a window. */
  static JSDynamicObject valueOf(WindowProxy window) {
    BoundRealm current = BoundRealm.current();
    RealmHost target = window.getTarget();
    // Shortcut: the embedder's window is its own proxy to its own origin, which keeps global
    // variables fast. Its frames go away with each of its pages, so they cannot tell.
    if (target.isRoot()
        && (target == current.host() || target.isSameOriginDomain(current.host()))) {
      BoundRealm realm = BoundRealm.of(target);
      if (realm.stack() == current.stack()) {
        return realm.global();
      }
    }
    return exotic(current, window);
  }

  static JSDynamicObject exotic(BoundRealm realm, WindowProxy window) {
    Wrapper wrapper = Wrappers.find(realm, window);
    if (wrapper == null) {
      Shared shared = realm.shared();
      Interface type = shared.catalog().named("Window");
      wrapper = new Wrapper(shared.factory(INSTANCE), Null.instance, realm, type, window);
      Wrappers.keep(INSTANCE.expose(wrapper), window);
    }
    return wrapper.exposed;
  }

  @Override
  RealmHost owner(Wrapper wrapper) {
    return ((WindowProxy) wrapper.object).getTarget();
  }

  @Override
  JSDynamicObject prototype(Wrapper wrapper) {
    return JSObject.getPrototype(global(wrapper));
  }

  private JSDynamicObject global(JSDynamicObject store) {
    BoundRealm realm = BoundRealm.of(owner((Wrapper) store));
    if (realm.stack() != ((Wrapper) store).realm.stack()) {
      throw Errors.createTypeError("That window belongs to another event loop");
    }
    return realm.global();
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(JSDynamicObject store, Object key) {
    if (isOpen(store)) {
      return JSObject.getOwnProperty(global(store), key);
    }
    Wrapper wrapper = (Wrapper) store;
    long index = indexOf(key);
    PropertyDescriptor property =
        index < 0
            ? CrossOrigin.property(wrapper, key)
            : GlobalObject.frameProperty(owner(wrapper), index);
    if (property != null) {
      return property;
    }
    RealmHost frame = key instanceof TruffleString ? owner(wrapper).frame(key.toString()) : null;
    return frame == null
        ? CrossOrigin.fallback(key)
        : PropertyDescriptor.createData(valueOf(frame.windowProxy()), false, false, true);
  }

  @Override
  public @Nullable Object getHelper(JSDynamicObject store, Object receiver, Object key, Node at) {
    return isOpen(store)
        ? global(store).getHelper(receiver, key, at)
        : getOwnHelper(store, receiver, key, at);
  }

  @Override
  public boolean hasProperty(JSDynamicObject store, Object key) {
    return isOpen(store) ? global(store).hasProperty(key) : hasOwnProperty(store, key);
  }

  @Override
  public boolean set(
      JSDynamicObject store, Object key, Object value, Object receiver, boolean strict, Node at) {
    return isOpen(store)
        ? global(store).set(key, value, receiver, strict, at)
        : setAcrossOrigins(store, key, value, receiver);
  }

  @Override
  public boolean defineOwnProperty(
      JSDynamicObject store, Object key, PropertyDescriptor property, boolean strict) {
    requireOpen(store, key);
    return global(store).defineOwnProperty(key, property, strict);
  }

  @Override
  public boolean delete(JSDynamicObject store, Object key, boolean strict) {
    requireOpen(store, key);
    return global(store).delete(key, strict);
  }

  @Override
  public List<Object> getOwnPropertyKeys(JSDynamicObject store, boolean strings, boolean symbols) {
    if (isOpen(store)) {
      return global(store).getOwnPropertyKeys(strings, symbols);
    }
    List<Object> keys = GlobalObject.frameKeys(owner((Wrapper) store));
    keys.addAll(CrossOrigin.keys((Wrapper) store));
    return filterOwnPropertyKeys(keys, strings, symbols);
  }
}
