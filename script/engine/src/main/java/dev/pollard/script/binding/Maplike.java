package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.Undefined;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** The members of a <a href="https://webidl.spec.whatwg.org/#js-maplike">maplike</a> interface. */
final class Maplike<S, K, V> extends CollectionMembers {
  private final Class<S> owner;
  private final Function<S, Map<K, V>> entries;
  private final Function<Object, K> keys;
  private final Function<Object, V> values;

  Maplike(
      Class<S> owner,
      Function<S, Map<K, V>> entries,
      Function<Object, K> keys,
      Function<Object, V> values,
      boolean readOnly) {
    super(readOnly);
    this.owner = owner;
    this.entries = entries;
    this.keys = keys;
    this.values = values;
  }

  @Override
  Set<K> keysOf(Object self) {
    return entries.apply(owner.cast(self)).keySet();
  }

  @Override
  Object valueOf(Object self, Object key) {
    return Objects.requireNonNull(entries.apply(owner.cast(self)).get(key));
  }

  @Override
  Set<K> keys(Call call) {
    return map(call).keySet();
  }

  @Override
  K key(Call call) {
    return keys.apply(call.argument(0));
  }

  @Override
  void defineOwnMethods(BoundRealm realm, JSObject prototype, boolean readOnly) {
    define(realm, prototype, "get", 1, this::get);
    if (!readOnly) {
      define(realm, prototype, "set", 2, this::set);
    }
  }

  private Object get(Call call) {
    V value = map(call).get(key(call));
    return value == null ? Undefined.instance : call.result(value);
  }

  private Object set(Call call) {
    map(call).put(key(call), values.apply(call.argument(1)));
    return call.receiver();
  }

  private Map<K, V> map(Call call) {
    return entries.apply(call.self(owner));
  }
}
