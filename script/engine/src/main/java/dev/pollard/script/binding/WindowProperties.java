package dev.pollard.script.binding;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://webidl.spec.whatwg.org/#named-properties-object">named properties
 * object</a>, through which an element's ID is a global variable.
 */
final class WindowProperties extends ExoticClass {
  private static final WindowProperties INSTANCE = new WindowProperties();

  static JSObject create(BoundRealm realm, JSDynamicObject prototype) {
    Interface window = realm.catalog().named("Window");
    Wrapper wrapper =
        new Wrapper(realm.shared().factory(INSTANCE), prototype, realm, window, INSTANCE);
    JSObjectUtil.putToStringTag(wrapper, Strings.constant("WindowProperties"));
    return Wrappers.intercepted(wrapper).exposed;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(JSDynamicObject store, Object key) {
    BoundRealm realm = ((Wrapper) store).realm;
    Object value = key instanceof TruffleString ? realm.host().namedObject(key.toString()) : null;
    if (value == null || JSObject.hasProperty(getPrototypeOf(store), key)) {
      return ordinaryGetOwnProperty(store, key);
    }
    return PropertyDescriptor.createData(ToScript.value(realm, value), false, true, true);
  }

  /** GraalJS comes here for {@code "0" in window} without asking the global object's class. */
  @Override
  public boolean hasProperty(JSDynamicObject store, Object key) {
    long index = indexOf(key);
    return (index >= 0 && GlobalObject.frameProperty(((Wrapper) store).realm.host(), index) != null)
        || super.hasProperty(store, key);
  }

  @Override
  public boolean defineOwnProperty(
      JSDynamicObject store, Object key, PropertyDescriptor property, boolean strict) {
    return refuse(strict, "define", key);
  }

  @Override
  public boolean delete(JSDynamicObject store, Object key, boolean strict) {
    return refuse(strict, "delete", key);
  }

  @Override
  public boolean setPrototypeOf(JSDynamicObject store, JSDynamicObject prototype) {
    return prototype == getPrototypeOf(store);
  }
}
