package dev.pollard.script.binding;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSArray;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.builtins.JSProxy;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import java.util.List;
import java.util.function.Function;

/**
 * The value of an <a href="https://webidl.spec.whatwg.org/#js-observable-array">ObservableArray</a>
 * attribute: a proxy for an array, which hands each change to the attribute's setter.
 */
final class ObservableArray {
  private final Member attribute;
  private final Call access;
  private final JSDynamicObject array;
  private final JSObject proxy;

  private ObservableArray(Member attribute, Call access) {
    BoundRealm realm = access.realm();
    this.attribute = attribute;
    this.access = access;
    this.array = realm.newArray(List.of());
    JSObject handler = JSOrdinary.createWithNullPrototype(realm.context());
    ToScript.define(handler, "defineProperty", realm.function("", 3, this::define));
    ToScript.define(handler, "deleteProperty", realm.function("", 2, this::delete));
    this.proxy = JSProxy.create(realm.context(), realm.js(), array, handler);
  }

  /** The getter of such an attribute, which gives each object one array. */
  static Steps getter(Member attribute) {
    HiddenKey key = new HiddenKey(attribute.name);
    return call -> {
      Object items = attribute.invoke(call);
      ObservableArray observed = (ObservableArray) JSDynamicObject.getOrNull(call.receiver(), key);
      if (observed == null) {
        observed = new ObservableArray(attribute, call);
        JSObjectUtil.putHiddenProperty(call.receiver(), key, observed);
      }
      observed.show(listOf(items));
      return observed.proxy;
    };
  }

  private Object define(Call call) {
    Object key = call.argument(1);
    Object value = FromScript.member(call.argument(2), "value");
    List<Object> items = listOf(array);
    boolean isLength = key.equals(JSArray.LENGTH);
    long index = isLength ? JSRuntime.toUInt32(value) : ExoticClass.indexOf(key);
    if (index < 0) {
      return array.defineOwnProperty(key, JSRuntime.toPropertyDescriptor(call.argument(2)), false);
    } else if (index > items.size()) {
      return false;
    } else if (isLength) {
      items.subList((int) index, items.size()).clear();
    } else if (index == items.size()) {
      items.add(value);
    } else {
      items.set((int) index, value);
    }
    return commit(items);
  }

  private Object delete(Call call) {
    long index = ExoticClass.indexOf(call.argument(1));
    if (index < 0) {
      return array.delete(call.argument(1), false);
    }
    List<Object> items = listOf(array);
    return index == items.size() - 1 && commit(items.subList(0, (int) index));
  }

  private boolean commit(List<Object> items) {
    BoundRealm realm = access.realm();
    Functions.call(attribute.setterFunction(realm), access.receiver(), realm.newArray(items));
    show(items);
    return true;
  }

  private void show(List<Object> items) {
    JSObject.set(array, JSArray.LENGTH, 0);
    for (int i = 0; i < items.size(); i++) {
      JSObject.set(array, i, items.get(i));
    }
  }

  private static List<Object> listOf(Object array) {
    return FromScript.sequence(array, Function.identity());
  }
}
