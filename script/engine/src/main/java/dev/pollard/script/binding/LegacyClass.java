package dev.pollard.script.binding;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import com.oracle.truffle.js.runtime.util.DefinePropertyUtil;
import dev.pollard.html.internal.engine.ElementReactions;
import dev.pollard.script.binding.LegacyProperties.Ability;
import dev.pollard.script.limits.CallDepth;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The internal methods of <a
 * href="https://webidl.spec.whatwg.org/#js-legacy-platform-objects">legacy platform objects</a>.
 */
final class LegacyClass extends ExoticClass {
  static final LegacyClass INSTANCE = new LegacyClass();

  @Override
  public @Nullable Object getOwnHelper(
      JSDynamicObject store, Object receiver, long index, Node at) {
    Wrapper wrapper = (Wrapper) store;
    return (index >= 0 && index <= MAX_INDEX && legacy(wrapper).can(Ability.GET_INDEXED))
        ? item(wrapper, index)
        : getOwnHelper(store, receiver, key(index), at);
  }

  @Override
  public @Nullable Object getOwnHelper(
      JSDynamicObject store, Object receiver, Object key, Node at) {
    Wrapper wrapper = (Wrapper) store;
    long index = supportedIndexOf(wrapper, key);
    if (index >= 0) {
      return item(wrapper, index);
    }
    Object named = visibleNamed(wrapper, key);
    return named != null ? named : getStored(store, receiver, key, at);
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(JSDynamicObject store, Object key) {
    return ownProperty((Wrapper) store, key, false);
  }

  @Override
  public boolean set(
      JSDynamicObject store, Object key, Object value, Object receiver, boolean strict, Node at) {
    Wrapper wrapper = (Wrapper) store;
    if (receiver == wrapper.exposed) {
      long index = supportedIndexOf(wrapper, key);
      if (index >= 0 && legacy(wrapper).can(Ability.SET_INDEXED)) {
        return setItem(wrapper, index, value);
      } else if (key instanceof TruffleString && legacy(wrapper).can(Ability.SET_NAMED)) {
        if (legacy(wrapper).can(Ability.OVERRIDE_BUILT_INS) || !isShadowed(wrapper, key)) {
          return setNamed(wrapper, key, value);
        }
      }
    }
    PropertyDescriptor own = ownProperty(wrapper, key, true);
    return performOrdinarySetWithOwnDescriptor(store, key, value, receiver, own, strict, at);
  }

  @Override
  public boolean defineOwnProperty(
      JSDynamicObject store, Object key, PropertyDescriptor property, boolean strict) {
    Wrapper wrapper = (Wrapper) store;
    LegacyProperties legacy = legacy(wrapper);
    long index = supportedIndexOf(wrapper, key);
    if (index >= 0) {
      return (property.isDataDescriptor() && legacy.can(Ability.SET_INDEXED))
          ? setItem(wrapper, index, valueOf(property))
          : refuse(strict, "define", key);
    }
    if (legacy.can(Ability.GET_NAMED)
        && key instanceof TruffleString
        && isForgeable(wrapper, key)) {
      if (legacy.can(Ability.SET_NAMED)) {
        return property.isDataDescriptor()
            ? setNamed(wrapper, key, valueOf(property))
            : refuse(strict, "define", key);
      } else if (named(wrapper, key) != null) {
        return refuse(strict, "define", key);
      }
    }
    return DefinePropertyUtil.validateAndApplyPropertyDescriptor(
        store, key, true, property, ordinaryGetOwnProperty(store, key), strict);
  }

  @Override
  public boolean delete(JSDynamicObject store, Object key, boolean strict) {
    Wrapper wrapper = (Wrapper) store;
    LegacyProperties legacy = legacy(wrapper);
    long index = supportedIndexOf(wrapper, key);
    if (index >= 0) {
      return index >= legacy.length(wrapper.object) || refuse(strict, "delete", key);
    } else if (visibleNamed(wrapper, key) == null) {
      return super.delete(store, key, strict);
    }
    return legacy.can(Ability.DELETE_NAMED)
        ? change(wrapper, () -> legacy.deleteNamed(wrapper.realm, wrapper.object, key.toString()))
        : refuse(strict, "delete", key);
  }

  @Override
  public List<Object> getOwnPropertyKeys(JSDynamicObject store, boolean strings, boolean symbols) {
    Wrapper wrapper = (Wrapper) store;
    List<Object> keys = indexKeys(legacy(wrapper).length(wrapper.object));
    for (String name : legacy(wrapper).supportedNames(wrapper.object)) {
      TruffleString key = Strings.fromJavaString(name);
      if (supportedIndexOf(wrapper, key) < 0 && !isShadowed(wrapper, key)) {
        keys.add(key);
      }
    }
    keys.addAll(ordinaryOwnPropertyKeys(store));
    return filterOwnPropertyKeys(keys, strings, symbols);
  }

  private static @Nullable PropertyDescriptor ownProperty(
      Wrapper wrapper, Object key, boolean ignoreNames) {
    LegacyProperties legacy = legacy(wrapper);
    long index = supportedIndexOf(wrapper, key);
    if (index >= 0) {
      Object item = item(wrapper, index);
      return item == null
          ? null
          : PropertyDescriptor.createData(item, true, legacy.can(Ability.SET_INDEXED), true);
    }
    Object named = ignoreNames ? null : visibleNamed(wrapper, key);
    return named == null
        ? ordinaryGetOwnProperty(wrapper, key)
        : PropertyDescriptor.createData(
            named, !legacy.can(Ability.UNENUMERABLE_NAMES), legacy.can(Ability.SET_NAMED), true);
  }

  /** The key as an index if the object has indexed properties at all, else -1. */
  private static long supportedIndexOf(Wrapper wrapper, Object key) {
    return legacy(wrapper).can(Ability.GET_INDEXED) ? indexOf(key) : -1;
  }

  private static @Nullable Object item(Wrapper wrapper, long index) {
    LegacyProperties legacy = legacy(wrapper);
    return index < legacy.length(wrapper.object)
        ? legacy.item(wrapper.realm, wrapper.object, (int) index)
        : null;
  }

  /** Asks about shadowing first, since that is cheaper than a search of a collection. */
  private static @Nullable Object visibleNamed(Wrapper wrapper, Object key) {
    if (!(key instanceof TruffleString)
        || !legacy(wrapper).can(Ability.GET_NAMED)
        || isShadowed(wrapper, key)) {
      return null;
    }
    Object value = named(wrapper, key);
    return value == null ? null : ToScript.value(wrapper.realm, value);
  }

  private static @Nullable Object named(Wrapper wrapper, Object key) {
    try {
      return legacy(wrapper).named(wrapper.realm, wrapper.object, key.toString());
    } catch (RuntimeException e) {
      throw Exceptions.toScript(wrapper.realm, e);
    }
  }

  private static boolean isShadowed(Wrapper wrapper, Object key) {
    return wrapper.getShape().hasProperty(key)
        || (!legacy(wrapper).can(Ability.OVERRIDE_BUILT_INS)
            && JSObject.getPrototype(wrapper) instanceof JSObject prototype
            && JSObject.hasProperty(prototype, key));
  }

  private static boolean isForgeable(Wrapper wrapper, Object key) {
    PropertyDescriptor own = ordinaryGetOwnProperty(wrapper, key);
    return own == null
        || (own.getConfigurable() && legacy(wrapper).can(Ability.OVERRIDE_BUILT_INS));
  }

  private static boolean setItem(Wrapper wrapper, long index, Object value) {
    return change(
        wrapper, () -> legacy(wrapper).setItem(wrapper.realm, wrapper.object, (int) index, value));
  }

  private static boolean setNamed(Wrapper wrapper, Object key, Object value) {
    return change(
        wrapper,
        () -> legacy(wrapper).setNamed(wrapper.realm, wrapper.object, key.toString(), value));
  }

  private static boolean change(Wrapper wrapper, Runnable steps) {
    CallDepth calls = wrapper.realm.stack().calls();
    if (calls.isAway()) {
      return (Boolean) calls.onCallersThread(() -> change(wrapper, steps));
    }
    ElementReactions reactions =
        legacy(wrapper).can(Ability.CE_REACTIONS) ? wrapper.realm.stack().elementReactions() : null;
    if (reactions != null) {
      reactions.enter();
    }
    try {
      steps.run();
      return true;
    } catch (Mismatch e) {
      throw Errors.createTypeError(wrapper.type.name + ": the value " + e.getMessage());
    } catch (RuntimeException e) {
      throw Exceptions.toScript(wrapper.realm, e);
    } finally {
      if (reactions != null) {
        reactions.exit();
      }
    }
  }

  private static Object valueOf(PropertyDescriptor property) {
    return property.hasValue() ? property.getValue() : Undefined.instance;
  }

  private static LegacyProperties legacy(Wrapper wrapper) {
    return Objects.requireNonNull(wrapper.type.legacy);
  }
}
