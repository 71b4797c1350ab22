package dev.pollard.script.binding;

import com.oracle.truffle.api.object.DynamicObjectLibrary;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.Accessor;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.JSProperty;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An attribute, operation or constructor, as all realms share it. */
public final class Member {
  final Interface owner;
  final String name;
  final TruffleString key;
  private final int function;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private List<String> conditions = List.of();
  private @Nullable String forwardsTo;
  private @Nullable NativeFunction main;
  private @Nullable NativeFunction setter;
  private volatile @Nullable DynamicObjectLibrary writer;
  private boolean definedBefore;
  private final int length;
  private final boolean attribute;

  /** An attribute has a negative length, and its setter has the number after its getter's. */
  Member(Interface owner, String name, int function, int length) {
    this.owner = owner;
    this.name = name;
    this.key = Strings.fromJavaString(name);
    this.function = function;
    this.length = length;
    this.attribute = length < 0;
  }

  /** Adds a trait. */
  public Member with(Trait trait) {
    traits.add(trait);
    return this;
  }

  /** Exposes it only in realms that meet all the conditions. */
  public Member exposedIf(String... conditions) {
    this.conditions = List.of(conditions);
    return this;
  }

  /** Makes assignments go to a property of the attribute's value. */
  public Member putForwards(String property) {
    this.forwardsTo = property;
    return this;
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  boolean isAttribute() {
    return attribute;
  }

  int length() {
    return length;
  }

  /** Defines this on a prototype, an interface object or, if it is unforgeable, an instance. */
  void install(BoundRealm realm, JSDynamicObject holder) {
    if (!realm.meets(conditions)) {
      return;
    }
    boolean forgeable = !has(Trait.UNFORGEABLE);
    if (attribute) {
      Accessor accessor = new Accessor(mainFunction(realm), setterFunction(realm));
      int flags = JSAttributes.fromConfigurableEnumerable(forgeable, true);
      define(realm, holder, accessor, flags | JSProperty.ACCESSOR);
    } else {
      int flags = JSAttributes.fromConfigurableEnumerableWritable(forgeable, true, forgeable);
      define(realm, holder, mainFunction(realm), flags);
    }
  }

  /** A process with one page would only pay for the cache, so the first realm goes without. */
  private void define(BoundRealm realm, JSDynamicObject holder, Object value, int flags) {
    if (definedBefore) {
      put(realm, holder, value, flags);
    } else {
      DynamicObjectLibrary.getUncached().putWithFlags(holder, key, value, flags);
      definedBefore = true;
    }
  }

  /**
   * Adds this to an object through a cache of shapes, since each window and event needs it done.
   */
  void put(BoundRealm realm, JSDynamicObject instance, Object value, int flags) {
    DynamicObjectLibrary library = writer;
    if (library == null) {
      library = realm.context().adoptNode(JSObjectUtil.createDispatched(key));
      writer = library;
    }
    library.putWithFlags(instance, key, value, flags);
  }

  /** A new function object for the getter or the operation. */
  JSFunctionObject mainFunction(BoundRealm realm) {
    NativeFunction shared = main;
    if (shared == null) {
      shared =
          attribute
              ? new NativeFunction(realm, "get " + name, 0, this, getterSteps())
              : new NativeFunction(realm, name, length, this, guarded(this::invoke));
      // Reading an event handler may compile it, and report its errors.
      main = attribute && !has(Trait.EVENT_HANDLER) ? shared.onAnyThread() : shared;
    }
    return shared.instantiate(realm);
  }

  /** A new function object for the setter, or undefined. */
  JSDynamicObject setterFunction(BoundRealm realm) {
    NativeFunction shared = setter;
    if (shared == null) {
      Steps steps = setterSteps();
      if (steps == null) {
        return Undefined.instance;
      }
      shared = new NativeFunction(realm, "set " + name, 1, this, guarded(steps));
      setter = shared;
    }
    return shared.instantiate(realm);
  }

  Object invoke(Call call) {
    return owner.binding.invoke(function, call);
  }

  private Steps getterSteps() {
    if (has(Trait.EVENT_HANDLER)) {
      return lenient(this::getEventHandler);
    } else if (has(Trait.OBSERVABLE_ARRAY)) {
      return ObservableArray.getter(this);
    }
    Steps steps = has(Trait.SAME_OBJECT) ? new SameObject(this) : this::invoke;
    return has(Trait.PROMISE) ? Promises.rejecting(steps) : lenient(steps);
  }

  private @Nullable Steps setterSteps() {
    if (has(Trait.EVENT_HANDLER)) {
      return this::setEventHandler;
    } else if (has(Trait.WRITABLE)) {
      return call -> owner.binding.invoke(function + 1, call.require(1));
    } else if (forwardsTo != null) {
      TruffleString property = Strings.fromJavaString(forwardsTo);
      return call -> forward(call, property);
    } else if (has(Trait.REPLACEABLE)) {
      return this::replace;
    } else if (has(Trait.LENIENT_SETTER)) {
      return call -> {
        call.self(owner.javaClass());
        return Undefined.instance;
      };
    }
    return null;
  }

  private Steps guarded(Steps steps) {
    Steps reacting = has(Trait.CE_REACTIONS) ? call -> call.withElementReactions(steps) : steps;
    return has(Trait.PROMISE) ? Promises.rejecting(reacting) : lenient(reacting);
  }

  private Steps lenient(Steps steps) {
    if (!has(Trait.LENIENT_THIS)) {
      return steps;
    }
    return call -> call.isOn(owner.javaClass()) ? steps.run(call) : Undefined.instance;
  }

  private Object getEventHandler(Call call) {
    PlatformObject self = (PlatformObject) call.self(owner.javaClass());
    return call.result(call.host().getEventHandler(self, name));
  }

  private Object setEventHandler(Call call) {
    PlatformObject self = (PlatformObject) call.self(owner.javaClass());
    Object value = call.require(1).argument(0);
    ScriptObject handler = value instanceof JSObject ? new Handle(call.realm(), value) : null;
    call.host().setEventHandler(self, name, handler);
    return Undefined.instance;
  }

  private Object forward(Call call, TruffleString property) {
    call.require(1).self(owner.javaClass());
    if (!(JSObject.get(call.receiver(), key) instanceof JSObject target)) {
      throw new IllegalArgumentException(name + ": there is no object to assign to");
    }
    JSObject.set(target, property, call.argument(0), false, null);
    return Undefined.instance;
  }

  private Object replace(Call call) {
    call.self(owner.javaClass());
    JSRuntime.createDataPropertyOrThrow(call.receiver(), key, call.argument(0));
    return Undefined.instance;
  }

  /** How errors name it. */
  @Override
  public String toString() {
    return name.equals(owner.name) ? name : owner.name + "." + name;
  }
}
