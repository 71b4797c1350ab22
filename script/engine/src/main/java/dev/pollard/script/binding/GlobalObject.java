package dev.pollard.script.binding;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.object.DynamicObjectLibrary;
import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.api.object.Property;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.JSProperty;
import com.oracle.truffle.js.runtime.objects.JSShape;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.pollard.html.internal.engine.RealmHost;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The class of a window's global object: ordinary, but for its fixed prototype and its frames by
 * index.
 */
final class GlobalObject extends ExoticClass {
  private static final GlobalObject INSTANCE = new GlobalObject();
  private static final HiddenKey REALM = new HiddenKey("realm");

  static void setUp(BoundRealm realm) {
    JSDynamicObject global = realm.global();
    JSObjectUtil.putHiddenProperty(global, REALM, realm);
    global.delete(Symbol.SYMBOL_TO_STRING_TAG, true);
    for (LazyGlobal property : realm.catalog().globals()) {
      property.install(realm);
    }

    Interface type = Objects.requireNonNull(realm.catalog().interfaceOf(realm.host().window()));
    JSObject.setPrototype(global, realm.objectsOf(type).prototype);
    if (realm.host().isWorker()) {
      ImmutablePrototype.fix(global);
      return;
    }
    JSDynamicObject.setJSClass(global, INSTANCE);
    int flags = JSDynamicObject.getObjectFlags(global);
    JSDynamicObject.setObjectFlags(global, flags | JSShape.UNORDINARY_GETOWNPROPERTY_FLAG);
    if (!realm.host().isRoot()) {
      JSDynamicObject proxy = WindowProxies.exotic(realm, realm.host().windowProxy());
      realm.js().setGlobalObject(proxy);
      JSObject.set(global, Strings.GLOBAL_THIS, proxy);
    }
  }

  /** Sets a realm's global variables to undefined, so that what they hold can be collected. */
  static void wipe(JSRealm js, JSDynamicObject global) {
    for (JSDynamicObject holder : List.of(global, js.getGlobalScope())) {
      for (Property property : holder.getShape().getProperties()) {
        if (!property.isHidden() && JSProperty.isData(property) && !JSProperty.isProxy(property)) {
          DynamicObjectLibrary.getUncached()
              .putIfPresent(holder, property.getKey(), Undefined.instance);
        }
      }
    }
  }

  static BoundRealm realmOf(JSDynamicObject global) {
    return (BoundRealm) JSObjectUtil.getHiddenProperty(global, REALM);
  }

  /** The property for a window's frame, or null if it has none with that index. */
  static @Nullable PropertyDescriptor frameProperty(RealmHost host, long index) {
    RealmHost frame = index > Integer.MAX_VALUE ? null : host.frame((int) index);
    return frame == null
        ? null
        : PropertyDescriptor.createData(
            WindowProxies.valueOf(frame.windowProxy()), true, false, true);
  }

  static List<Object> frameKeys(RealmHost host) {
    int count = 0;
    while (host.frame(count) != null) {
      count++;
    }
    return indexKeys(count);
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(JSDynamicObject global, Object key) {
    long index = indexOf(key);
    return index < 0
        ? ordinaryGetOwnProperty(global, key)
        : frameProperty(realmOf(global).host(), index);
  }

  @Override
  public @Nullable Object getOwnHelper(
      JSDynamicObject global, Object receiver, Object key, Node at) {
    return indexOf(key) < 0
        ? getStored(global, receiver, key, at)
        : super.getOwnHelper(global, receiver, key, at);
  }

  @Override
  public boolean defineOwnProperty(
      JSDynamicObject global, Object key, PropertyDescriptor property, boolean strict) {
    return indexOf(key) < 0
        ? super.defineOwnProperty(global, key, property, strict)
        : refuse(strict, "define", key);
  }

  @Override
  public boolean delete(JSDynamicObject global, Object key, boolean strict) {
    return indexOf(key) < 0
        ? super.delete(global, key, strict)
        : !hasOwnProperty(global, key) || refuse(strict, "delete", key);
  }

  @Override
  public List<Object> getOwnPropertyKeys(JSDynamicObject global, boolean strings, boolean symbols) {
    List<Object> keys = frameKeys(realmOf(global).host());
    keys.addAll(ordinaryOwnPropertyKeys(global));
    return filterOwnPropertyKeys(keys, strings, symbols);
  }

  @Override
  public boolean setPrototypeOf(JSDynamicObject global, JSDynamicObject prototype) {
    return prototype == getPrototypeOf(global);
  }
}
