package dev.pollard.script.binding;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import dev.pollard.html.internal.browsing.Environment;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A script function, or an object with one, that Java holds as a functional interface. */
public final class Callback {
  /** One IDL callback type. It gives each script object one Java object, so that identity holds. */
  public static final class Type<T> {
    private final HiddenKey key;
    private final @Nullable TruffleString operation;
    private final boolean readBack;
    private final Function<Callback, T> adapter;

    /**
     * @param operation the method of a callback interface; null for a callback function
     * @param readBack whether some attribute gives values of this type back to script
     */
    public Type(
        String name, @Nullable String operation, boolean readBack, Function<Callback, T> adapter) {
      this.key = new HiddenKey(name);
      this.operation = operation == null ? null : Strings.fromJavaString(operation);
      this.readBack = readBack;
      this.adapter = adapter;
    }

    /** Converts a JavaScript value. */
    @SuppressWarnings("unchecked") // Only this method stores under the key.
    public T convert(Object value) {
      if (operation == null) {
        FromScript.requireCallable(value);
      }
      if (!(value instanceof JSObject object)) {
        throw new Mismatch("is not an object");
      }
      T adapted = (T) JSDynamicObject.getOrNull(object, key);
      if (adapted == null) {
        BoundRealm realm = realmOf(object);
        adapted = adapter.apply(new Callback(realm, object, operation));
        JSObjectUtil.putHiddenProperty(object, key, adapted);
        if (readBack) {
          realm.stack().counterparts().put(adapted, object);
        }
      }
      return adapted;
    }
  }

  private final BoundRealm realm;
  private final JSObject object;
  private final @Nullable TruffleString operation;

  private Callback(BoundRealm realm, JSObject object, @Nullable TruffleString operation) {
    this.realm = realm;
    this.object = object;
    this.operation = operation;
  }

  /** An object does not record its realm, but its class nearly always tells. */
  private static BoundRealm realmOf(JSObject object) {
    Object function =
        object instanceof JSFunctionObject
            ? object
            : JSRuntime.getDataProperty(object, JSObject.CONSTRUCTOR);
    return function == null ? BoundRealm.current() : Handle.realmOf(BoundRealm.current(), function);
  }

  /** The realm that the arguments are converted in. */
  public BoundRealm realm() {
    return realm;
  }

  /** Runs steps that convert arguments, {@link #call} the callback and convert its result. */
  public <T extends @Nullable Object> T run(Supplier<T> steps) {
    if (realm.host().global() instanceof Environment environment && !environment.isActive()) {
      throw new IllegalStateException("The callback's page is no longer shown");
    }
    return realm.stack().enter(realm, steps);
  }

  /**
   * Like {@link #run}, for a callback with no result. It does nothing once the window is closed.
   */
  public void perform(Runnable steps) {
    if (!realm.stack().isClosed()) {
      realm.stack().enter(realm, steps);
    }
  }

  /** Calls it with JavaScript values. */
  public Object call(Object receiver, Object... arguments) {
    if (operation == null || JSRuntime.isCallable(object)) {
      return Functions.call(object, receiver, arguments);
    }
    Object method = JSObject.get(object, operation);
    if (!JSRuntime.isCallable(method)) {
      throw Errors.createTypeError("The callback's " + operation + " is not a function");
    }
    return Functions.call(method, object, arguments);
  }
}
