package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.pollard.events.Event;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.engine.ElementReactions;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.webidl.DOMException;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One call from script into Java: its {@code this}, its arguments and the way back. */
public final class Call {
  private final BoundRealm current;
  private final Object label;
  private final Object[] frame;
  private final int first;
  private final @Nullable Object newTarget;
  private BoundRealm relevant;
  private int lastRead = -1;

  Call(BoundRealm current, Object label, Object[] frame, int first, @Nullable Object newTarget) {
    this.current = current;
    this.relevant = current;
    this.label = label;
    this.frame = frame;
    this.first = first;
    this.newTarget = newTarget;
  }

  /** The realm of {@code this} once {@link #self} has been called; until then, the function's. */
  public BoundRealm realm() {
    return relevant;
  }

  /** The window of {@link #realm()}. */
  public RealmHost host() {
    return relevant.host();
  }

  /** How many arguments were passed. */
  public int count() {
    return frame.length - first;
  }

  /** Throws a {@code TypeError} if there are too few arguments. */
  public Call require(int count) {
    if (count() < count) {
      String needed = count == 1 ? "1 argument" : count + " arguments";
      throw new IllegalArgumentException(label + ": needs " + needed + ", but got " + count());
    }
    return this;
  }

  /** An argument, or undefined past the last. */
  public Object argument(int index) {
    lastRead = index;
    return index < count() ? frame[first + index] : Undefined.instance;
  }

  /** Whether an optional argument was left out or is undefined. */
  public boolean isMissing(int index) {
    return argument(index) == Undefined.instance;
  }

  /** Whether all the arguments from one index up to another are missing. */
  public boolean lacks(int from, int to) {
    for (int i = from; i < to; i++) {
      if (!isMissing(i)) {
        return false;
      }
    }
    return true;
  }

  /** The converted arguments from an index on. */
  public <T> T[] rest(int from, IntFunction<T[]> newArray, Function<Object, T> conversion) {
    T[] rest = newArray.apply(Math.max(0, count() - from));
    for (int i = 0; i < rest.length; i++) {
      rest[i] = conversion.apply(argument(from + i));
    }
    return rest;
  }

  /** The Java object behind {@code this}, or a {@code TypeError}. */
  public <T> T self(Class<T> type) {
    Object self = findSelf();
    if (!type.isInstance(self)) {
      throw new IllegalArgumentException(label + ": illegal invocation on another kind of object");
    }
    return type.cast(self);
  }

  /** Converts a result. */
  public Object result(@Nullable Object value) {
    return ToScript.value(relevant, value);
  }

  /** Wraps what a constructor made, with the prototype that {@code new.target} asks for. */
  public Object constructed(Object object) {
    if (object instanceof Event event) {
      Events.stamp(event, current.host().global());
    }
    JSDynamicObject wrapper = (JSDynamicObject) ToScript.value(current, object);
    if (newTarget != frame[1]) {
      JSObject.setPrototype(wrapper, prototypeFromNewTarget(((Member) label).owner));
    }
    return wrapper;
  }

  /** The error for arguments that fit no overload. */
  public RuntimeException noOverload() {
    return new IllegalArgumentException(label + ": no overload takes these arguments");
  }

  boolean isOn(Class<?> type) {
    return type.isInstance(findSelf());
  }

  /** The {@code this} object, which defaults to the global object. */
  JSDynamicObject receiver() {
    return frame[0] instanceof JSObject object ? object : current.globalThis();
  }

  @Nullable Object newTarget() {
    return newTarget;
  }

  Object callee() {
    return frame[1];
  }

  JSDynamicObject prototypeFromNewTarget(Interface type) {
    JSDynamicObject target = (JSDynamicObject) Objects.requireNonNull(newTarget);
    return JSObject.get(target, JSObject.PROTOTYPE) instanceof JSObject prototype
        ? prototype
        : BoundRealm.of(JSRuntime.getFunctionRealm(target, current.js())).objectsOf(type).prototype;
  }

  Object withElementReactions(Steps steps) {
    ElementReactions reactions = current.stack().elementReactions();
    if (reactions == null) {
      return steps.run(this);
    }
    reactions.enter();
    try {
      return steps.run(this);
    } finally {
      reactions.exit();
    }
  }

  /** What script gets for an exception of this call. */
  RuntimeException failure(RuntimeException exception) {
    if (exception instanceof Mismatch) {
      boolean assigned = label instanceof Member member && member.isAttribute();
      String subject = assigned ? "the value" : "argument " + (lastRead + 1);
      return Errors.createTypeError(label + ": " + subject + " " + exception.getMessage());
    }
    return Exceptions.toScript(exception instanceof DOMException ? relevant : current, exception);
  }

  private @Nullable Object findSelf() {
    Object receiver = frame[0];
    if (receiver instanceof Wrapper wrapper) {
      relevant = wrapper.realm;
      return wrapper.object;
    }
    if (receiver == current.global() || JSRuntime.isNullOrUndefined(receiver)) {
      return current.host().window();
    }
    BoundRealm owner = Wrappers.realmOf(receiver);
    if (owner != null && owner != current) {
      CrossOrigin.checkCall(current, owner, receiver, (JSFunctionObject) callee(), label);
      relevant = owner;
    }
    return Wrappers.unwrap(receiver);
  }
}
