package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.objects.JSObject;
import java.util.Set;
import java.util.function.Function;

/** The members of a <a href="https://webidl.spec.whatwg.org/#js-setlike">setlike</a> interface. */
final class Setlike<S, T> extends CollectionMembers {
  private final Class<S> owner;
  private final Function<S, Set<T>> items;
  private final Function<Object, T> conversion;

  Setlike(
      Class<S> owner, Function<S, Set<T>> items, Function<Object, T> conversion, boolean readOnly) {
    super(readOnly);
    this.owner = owner;
    this.items = items;
    this.conversion = conversion;
  }

  @Override
  Set<T> keysOf(Object self) {
    return items.apply(owner.cast(self));
  }

  @Override
  Object valueOf(Object self, Object key) {
    return key;
  }

  @Override
  Set<T> keys(Call call) {
    return items.apply(call.self(owner));
  }

  @Override
  T key(Call call) {
    return conversion.apply(call.argument(0));
  }

  @Override
  void defineOwnMethods(BoundRealm realm, JSObject prototype, boolean readOnly) {
    if (!readOnly) {
      define(realm, prototype, "add", 1, this::add);
    }
  }

  private Object add(Call call) {
    keys(call).add(key(call));
    return call.receiver();
  }
}
