package dev.pollard.script.binding;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSNonProxy;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Derives the internal methods of an exotic object from its {@code [[GetOwnProperty]]}. */
abstract class ExoticClass extends JSNonProxy {
  /** One more than this is an ordinary name. */
  static final long MAX_INDEX = 0xFFFF_FFFEL;

  static TruffleString key(long index) {
    return Strings.fromLong(index);
  }

  /** The array index that a key spells, or -1. */
  static long indexOf(Object key) {
    if (!(key instanceof TruffleString name) || name.isEmpty()) {
      return -1;
    }
    char first = Strings.charAt(name, 0);
    long index = (first >= '0' && first <= '9') ? JSRuntime.propertyKeyToArrayIndex(name) : -1;
    return index <= MAX_INDEX ? index : -1;
  }

  /** Fails an operation: with a {@code TypeError} in strict code, else silently. */
  static boolean refuse(boolean strict, String operation, Object key) {
    if (strict) {
      throw Errors.createTypeError(
          "Cannot " + operation + " property '" + key + "' of this object");
    }
    return false;
  }

  /** The keys of so many indexed properties, in a list that others can be added to. */
  static List<Object> indexKeys(int count) {
    List<Object> keys = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      keys.add(key(i));
    }
    return keys;
  }

  @Override
  public @Nullable Object getOwnHelper(
      JSDynamicObject store, Object receiver, Object key, Node at) {
    PropertyDescriptor property = getOwnProperty(store, key);
    if (property == null) {
      return null;
    } else if (property.isDataDescriptor()) {
      return property.getValue();
    }
    Object getter = property.getGet();
    return getter == Undefined.instance ? getter : Functions.call(getter, receiver);
  }

  /** The value of an ordinary own property, or null. */
  final @Nullable Object getStored(JSDynamicObject store, Object receiver, Object key, Node at) {
    return super.getOwnHelper(store, receiver, key, at);
  }

  @Override
  public boolean hasOwnProperty(JSDynamicObject store, Object key) {
    return getOwnProperty(store, key) != null;
  }

  @Override
  public boolean set(
      JSDynamicObject store, Object key, Object value, Object receiver, boolean strict, Node at) {
    return ordinarySetWithReceiver(store, key, value, receiver, strict, at);
  }

  @Override
  public final boolean set(
      JSDynamicObject store, long index, Object value, Object receiver, boolean strict, Node at) {
    return set(store, key(index), value, receiver, strict, at);
  }

  @Override
  public final boolean delete(JSDynamicObject store, long index, boolean strict) {
    return delete(store, key(index), strict);
  }

  @Override
  public final boolean preventExtensions(JSDynamicObject store, boolean strict) {
    if (strict) {
      throw Errors.createTypeError("Cannot prevent extensions of this object");
    }
    return false;
  }

  @Override
  public final boolean usesOrdinaryGetOwnProperty() {
    return false;
  }
}
