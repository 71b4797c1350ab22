package dev.pollard.script.clone;

import com.oracle.truffle.js.runtime.builtins.JSErrorObject;
import com.oracle.truffle.js.runtime.builtins.JSMapObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.util.JSHashMap;
import dev.pollard.html.internal.engine.SerializedValue;
import dev.pollard.script.binding.BoundRealm;
import dev.pollard.script.binding.ToScript;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;

/** <a href="https://html.spec.whatwg.org/#structureddeserialize">Deserializes</a> a value. */
public final class Deserializer {
  private final BoundRealm realm;
  private final List<? extends PlatformObject> transferred;
  private final IdentityHashMap<Copy, Object> made = new IdentityHashMap<>();
  private final Deque<Copy> unfilled = new ArrayDeque<>();

  private Deserializer(BoundRealm realm, List<? extends PlatformObject> transferred) {
    this.realm = realm;
    this.transferred = transferred;
  }

  /** Returns a JavaScript value of the realm. */
  public static Object deserialize(
      BoundRealm realm, SerializedValue value, List<? extends PlatformObject> transferred) {
    Deserializer deserializer = new Deserializer(realm, transferred);
    Object root = deserializer.valueOf(((Snapshot) value).root());
    while (!deserializer.unfilled.isEmpty()) {
      deserializer.fill(deserializer.unfilled.remove());
    }
    return root;
  }

  BoundRealm realm() {
    return realm;
  }

  Object wrap(Object platformObject) {
    return ToScript.value(realm, platformObject);
  }

  Object transferred(int index) {
    return wrap(transferred.get(index));
  }

  /** The value for a primitive or a copy. A new object gets its contents later. */
  Object valueOf(Object serialized) {
    if (!(serialized instanceof Copy copy)) {
      return serialized;
    }
    Object object = made.get(copy);
    if (object == null) {
      object = copy.blank.make(this);
      made.put(copy, object);
      unfilled.add(copy);
    }
    return object;
  }

  private void fill(Copy copy) {
    JSObject object = (JSObject) valueOf(copy);
    boolean enumerable = !(object instanceof JSErrorObject);
    copy.properties.forEach(
        (key, value) ->
            object.defineOwnProperty(
                key, PropertyDescriptor.createData(valueOf(value), enumerable, true, true), true));
    JSHashMap table = BuiltIns.tableOf(object);
    for (Iterator<Object> entries = copy.entries.iterator(); table != null && entries.hasNext(); ) {
      Object key = valueOf(entries.next());
      table.put(key, object instanceof JSMapObject ? valueOf(entries.next()) : key);
    }
  }
}
