package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.objects.Accessor;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.Undefined;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The members of a <a href="https://webidl.spec.whatwg.org/#js-setlike">setlike</a> interface. */
final class Setlike<S, T> {
  private final Class<S> owner;
  private final Function<S, Set<T>> items;
  private final Function<Object, T> conversion;
  private final boolean readOnly;

  Setlike(
      Class<S> owner, Function<S, Set<T>> items, Function<Object, T> conversion, boolean readOnly) {
    this.owner = owner;
    this.items = items;
    this.conversion = conversion;
    this.readOnly = readOnly;
  }

  /** Each item paired with itself, which is how a set iterates. */
  List<Map.Entry<T, T>> pairs(Object self) {
    return items.apply(owner.cast(self)).stream().map(item -> Map.entry(item, item)).toList();
  }

  void defineMethods(BoundRealm realm, JSObject prototype) {
    Object size = realm.function("get size", 0, call -> set(call).size());
    JSObjectUtil.putBuiltinAccessorProperty(
        prototype,
        Strings.constant("size"),
        new Accessor(size, null),
        JSAttributes.fromConfigurableEnumerable(true, true));
    ToScript.define(
        prototype, "has", realm.function("has", 1, call -> set(call).contains(item(call))));
    if (!readOnly) {
      ToScript.define(prototype, "add", realm.function("add", 1, this::add));
      ToScript.define(
          prototype, "delete", realm.function("delete", 1, call -> set(call).remove(item(call))));
      ToScript.define(prototype, "clear", realm.function("clear", 0, this::clear));
    }
  }

  private Object add(Call call) {
    set(call).add(item(call));
    return call.receiver();
  }

  private Object clear(Call call) {
    set(call).clear();
    return Undefined.instance;
  }

  private Set<T> set(Call call) {
    return items.apply(call.self(owner));
  }

  private T item(Call call) {
    return conversion.apply(call.argument(0));
  }
}
