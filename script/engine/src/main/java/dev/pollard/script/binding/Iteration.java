package dev.pollard.script.binding;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.Undefined;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * The methods of an <a href="https://webidl.spec.whatwg.org/#js-iterable">iterable</a> interface.
 */
final class Iteration {
  private static final int ENUMERABLE = JSAttributes.getDefault();
  private static final HiddenKey CURSOR = new HiddenKey("cursor");

  /** What an iterator gives for each pair. */
  private enum Part {
    KEY,
    VALUE,
    BOTH
  }

  /** The state of one iterator. */
  private record Cursor(Interface type, PairCursor pairs, Part part) {}

  private final BoundRealm realm;
  private final Interface type;
  private final Function<Object, PairCursor> pairs;
  private final JSObject iteratorPrototype;

  private Iteration(BoundRealm realm, Interface type, Function<Object, PairCursor> pairs) {
    this.realm = realm;
    this.type = type;
    this.pairs = pairs;
    iteratorPrototype =
        JSOrdinary.createWithPrototype(realm.js().getIteratorPrototype(), realm.context());
    defineMethod(iteratorPrototype, Strings.NEXT, 0, this::next);
    JSObjectUtil.putToStringTag(iteratorPrototype, Strings.fromJavaString(type.name + " Iterator"));
  }

  static void define(BoundRealm realm, Interface type, JSObject prototype) {
    Map<TruffleString, Object> arrayMethods = realm.intrinsics().arrayIteration();
    if (type.valueIterable) {
      arrayMethods.forEach(
          (name, method) -> JSObjectUtil.putDataProperty(prototype, name, method, ENUMERABLE));
    }
    if (type.asyncIterator != null) {
      JSObjectUtil.putDataProperty(
          prototype,
          Symbol.SYMBOL_ASYNC_ITERATOR,
          JSObject.get(prototype, type.asyncIterator),
          JSAttributes.getDefaultNotEnumerable());
    }
    if (type.pairs != null) {
      new Iteration(realm, type, type.pairs).defineMethods(prototype);
    } else if (type.arrayIterator) {
      defineIterator(prototype, Objects.requireNonNull(arrayMethods.get(Intrinsics.VALUES)));
    }
  }

  private static void defineIterator(JSObject prototype, Object method) {
    int flags = JSAttributes.getDefaultNotEnumerable();
    JSObjectUtil.putDataProperty(prototype, Symbol.SYMBOL_ITERATOR, method, flags);
  }

  private void defineMethods(JSObject prototype) {
    defineMethod(prototype, Intrinsics.ENTRIES, 0, call -> newIterator(call, Part.BOTH));
    defineMethod(prototype, Intrinsics.KEYS, 0, call -> newIterator(call, Part.KEY));
    defineMethod(prototype, Intrinsics.VALUES, 0, call -> newIterator(call, Part.VALUE));
    defineMethod(prototype, Intrinsics.FOR_EACH, 1, this::forEach);
    TruffleString iterator =
        type.collection instanceof Setlike ? Intrinsics.VALUES : Intrinsics.ENTRIES;
    defineIterator(prototype, JSObject.get(prototype, iterator));
    if (type.collection != null) {
      type.collection.defineMethods(realm, prototype);
    }
  }

  private void defineMethod(JSObject holder, TruffleString name, int length, Steps steps) {
    Object function = realm.function(name.toString(), length, steps);
    JSObjectUtil.putDataProperty(holder, name, function, ENUMERABLE);
  }

  private Object newIterator(Call call, Part part) {
    Cursor cursor = new Cursor(type, pairs.apply(call.self(type.javaClass())), part);
    JSObject iterator = JSOrdinary.createWithPrototype(iteratorPrototype, realm.context());
    JSObjectUtil.putHiddenProperty(iterator, CURSOR, cursor);
    return iterator;
  }

  private Object next(Call call) {
    if (!(JSDynamicObject.getOrNull(call.receiver(), CURSOR) instanceof Cursor cursor)
        || cursor.type != type) {
      throw new IllegalArgumentException("next: this is not a " + type.name + " iterator");
    }
    Map.Entry<?, ?> pair = cursor.pairs.advance();
    Object value = pair == null ? Undefined.instance : select(call, pair, cursor.part);
    JSObject result = realm.newObject();
    JSRuntime.createDataProperty(result, Strings.VALUE, value);
    JSRuntime.createDataProperty(result, Strings.DONE, pair == null);
    return result;
  }

  private static Object select(Call call, Map.Entry<?, ?> pair, Part part) {
    return switch (part) {
      case KEY -> call.result(pair.getKey());
      case VALUE -> call.result(pair.getValue());
      case BOTH -> call.result(Arrays.asList(pair.getKey(), pair.getValue()));
    };
  }

  private Object forEach(Call call) {
    PairCursor cursor = pairs.apply(call.self(type.javaClass()));
    Object callback = FromScript.requireCallable(call.require(1).argument(0));
    for (Map.Entry<?, ?> pair = cursor.advance(); pair != null; pair = cursor.advance()) {
      Object value = call.result(pair.getValue());
      Functions.call(
          callback, call.argument(1), value, call.result(pair.getKey()), call.receiver());
    }
    return Undefined.instance;
  }
}
