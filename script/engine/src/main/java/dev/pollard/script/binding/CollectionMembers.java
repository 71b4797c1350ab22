package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.objects.Accessor;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.Undefined;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the members of a setlike and of a maplike interface have in common. */
abstract class CollectionMembers {
  private final boolean readOnly;

  CollectionMembers(boolean readOnly) {
    this.readOnly = readOnly;
  }

  /** The keys that an instance has now. */
  abstract Set<?> keysOf(Object self);

  /** The value for one of an instance's keys. In a set, that is the key itself. */
  abstract Object valueOf(Object self, Object key);

  /** The live set of the keys of the call's {@code this}. */
  abstract Set<?> keys(Call call);

  final PairCursor newCursor(Object self) {
    return new KeyCursor(self);
  }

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

  /** Visits each key once. It skips keys that are deleted meanwhile, and reaches added ones. */
  private final class KeyCursor implements PairCursor {
    private final Object self;
    private final Set<Object> visited = new HashSet<>();
    private final Deque<Object> ahead = new ArrayDeque<>();

    KeyCursor(Object self) {
      this.self = self;
    }

    @Override
    public Map.@Nullable Entry<?, ?> advance() {
      // A read-only collection builds its keys for each request, so it is not asked at each step.
      while (!readOnly && !ahead.isEmpty() && !keysOf(self).contains(ahead.element())) {
        ahead.remove();
      }
      if (ahead.isEmpty()) {
        keysOf(self).stream().filter(key -> !visited.contains(key)).forEach(ahead::add);
      }
      Object key = ahead.poll();
      if (key == null) {
        return null;
      }
      visited.add(key);
      return Map.entry(key, valueOf(self, key));
    }
  }
}
