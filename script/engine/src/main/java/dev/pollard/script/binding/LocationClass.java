package dev.pollard.script.binding;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.pollard.html.internal.engine.RealmHost;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The internal methods of a <a
 * href="https://html.spec.whatwg.org/#the-location-interface">Location</a>.
 */
final class LocationClass extends GuardedClass {
  static final LocationClass INSTANCE = new LocationClass();

  static Wrapper guard(Wrapper wrapper) {
    int fixed = JSAttributes.notConfigurableNotEnumerableNotWritable();
    Object valueOf = JSObject.get(wrapper.realm.js().getObjectPrototype(), Strings.VALUE_OF);
    JSObjectUtil.putDataProperty(wrapper, Strings.VALUE_OF, valueOf, fixed);
    JSObjectUtil.putDataProperty(wrapper, Symbol.SYMBOL_TO_PRIMITIVE, Undefined.instance, fixed);
    return INSTANCE.expose(wrapper);
  }

  @Override
  RealmHost owner(Wrapper wrapper) {
    return wrapper.realm.host();
  }

  @Override
  JSDynamicObject prototype(Wrapper wrapper) {
    return getPrototypeOf(wrapper);
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(JSDynamicObject store, Object key) {
    if (isOpen(store)) {
      return ordinaryGetOwnProperty(store, key);
    }
    PropertyDescriptor property = CrossOrigin.property((Wrapper) store, key);
    return property == null ? CrossOrigin.fallback(key) : property;
  }

  @Override
  public @Nullable Object getOwnHelper(
      JSDynamicObject store, Object receiver, Object key, Node at) {
    if (key.equals(CrossOrigin.HREF)) {
      requireOpen(store, key);
    }
    return super.getOwnHelper(store, receiver, key, at);
  }

  @Override
  public boolean set(
      JSDynamicObject store, Object key, Object value, Object receiver, boolean strict, Node at) {
    return isOpen(store)
        ? super.set(store, key, value, receiver, strict, at)
        : setAcrossOrigins(store, key, value, receiver);
  }

  @Override
  public boolean defineOwnProperty(
      JSDynamicObject store, Object key, PropertyDescriptor property, boolean strict) {
    requireOpen(store, key);
    return super.defineOwnProperty(store, key, property, strict);
  }

  @Override
  public boolean delete(JSDynamicObject store, Object key, boolean strict) {
    requireOpen(store, key);
    return super.delete(store, key, strict);
  }

  @Override
  public List<Object> getOwnPropertyKeys(JSDynamicObject store, boolean strings, boolean symbols) {
    return isOpen(store)
        ? super.getOwnPropertyKeys(store, strings, symbols)
        : filterOwnPropertyKeys(CrossOrigin.keys((Wrapper) store), strings, symbols);
  }
}
