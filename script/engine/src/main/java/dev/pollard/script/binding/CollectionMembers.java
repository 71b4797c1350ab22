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

/** What the members of a setlike and of a maplike interface have in common. */
abstract class CollectionMembers {
  private final boolean readOnly;

  CollectionMembers(boolean readOnly) {
    this.readOnly = readOnly;
  }

  /** What the iterators go through. */
  abstract List<? extends Map.Entry<?, ?>> pairs(Object self);

  /** The live set of the keys of the call's {@code this}. */
  abstract Set<?> keys(Call call);

  /** The call's first argument, as a key. */
  abstract Object key(Call call);

  /** Defines the methods that only this kind of collection has. */
  abstract void defineOwnMethods(BoundRealm realm, JSObject prototype, boolean readOnly);

  final void defineMethods(BoundRealm realm, JSObject prototype) {
    Object size = realm.function("get size", 0, call -> keys(call).size());
    JSObjectUtil.putBuiltinAccessorProperty(
        prototype,
        Strings.constant("size"),
        new Accessor(size, null),
        JSAttributes.fromConfigurableEnumerable(true, true));
    define(realm, prototype, "has", 1, call -> keys(call).contains(key(call)));
    defineOwnMethods(realm, prototype, readOnly);
    if (!readOnly) {
      define(realm, prototype, "delete", 1, call -> keys(call).remove(key(call)));
      define(realm, prototype, "clear", 0, this::clear);
    }
  }

  /** An operation that the interface declares itself takes the place of the general one. */
  static void define(BoundRealm realm, JSObject prototype, String name, int length, Steps steps) {
    if (!prototype.hasOwnProperty(Strings.fromJavaString(name))) {
      ToScript.define(prototype, name, realm.function(name, length, steps));
    }
  }

  private Object clear(Call call) {
    keys(call).clear();
    return Undefined.instance;
  }
}
