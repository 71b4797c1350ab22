package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.pollard.html.internal.engine.ElementConstructor;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.script.limits.CallDepth;
import dev.pollard.vendor.graaljs.CallMonitor;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A GraalJS realm that has a window's interfaces. */
public final class BoundRealm implements CallMonitor {
  /** Implemented by what {@link RealmHost#realm()} returns. */
  public interface Holder {
    /** The realm behind it. */
    BoundRealm bound();
  }

  private final JSRealm js;
  private final RealmHost host;
  private final ScriptStack stack;
  private final CallDepth calls;
  private final Shared shared;
  private final JSDynamicObject global;
  private final Intrinsics intrinsics;
  private final @Nullable InterfaceObjects[] interfaces;
  private @Nullable ElementConstructor elementConstructor;

  private BoundRealm(JSRealm js, RealmHost host, ScriptStack stack, Shared shared) {
    this.js = js;
    this.host = host;
    this.stack = stack;
    this.calls = stack.calls();
    this.shared = shared;
    this.global = js.getGlobalObject();
    this.intrinsics = Intrinsics.of(js);
    this.interfaces = new InterfaceObjects[shared.catalog().size()];
  }

  /** Turns the global object of a fresh realm into the window. */
  public static BoundRealm bind(JSRealm js, RealmHost host, ScriptStack stack, Shared shared) {
    BoundRealm realm = new BoundRealm(js, host, stack, shared);
    js.setEmbedderData(realm);
    stack.add(realm);
    stack.enterQuietly(realm, () -> GlobalObject.setUp(realm));
    return realm;
  }

  /** The realm of the function that is running. */
  public static BoundRealm current() {
    return of(JSRealm.get(null));
  }

  /** The realm that was bound to this one. */
  public static BoundRealm of(JSRealm js) {
    return (BoundRealm) js.getEmbedderData();
  }

  /** A window's realm, which is made now if need be. */
  public static BoundRealm of(RealmHost host) {
    return ((Holder) host.realm()).bound();
  }

  /** GraalJS's side of the realm. */
  public JSRealm js() {
    return js;
  }

  /** What GraalJS shares between realms. */
  public JSContext context() {
    return js.getContext();
  }

  /** The window. */
  public RealmHost host() {
    return host;
  }

  /** The way to run script in this realm. */
  public ScriptStack stack() {
    return stack;
  }

  @Override
  public int enterCall() {
    return calls.enter();
  }

  @Override
  public Object runElsewhere(Supplier<Object> body) {
    return calls.onSecondStack(body);
  }

  @Override
  public void leaveCall(int ticket) {
    calls.leave(ticket);
  }

  /** The built-in functions as they were before any script ran. */
  public Intrinsics intrinsics() {
    return intrinsics;
  }

  /** The object that holds the global variables. Script may see it only through its proxy. */
  public JSDynamicObject global() {
    return global;
  }

  /** A new function object. */
  public JSFunctionObject function(String name, int length, Steps steps) {
    return new NativeFunction(this, name, length, name, steps).instantiate(this);
  }

  /** A new object with no properties. */
  public JSObject newObject() {
    return JSOrdinary.create(context(), js);
  }

  /** A new array of JavaScript values. */
  public JSDynamicObject newArray(List<?> values) {
    return JSRuntime.createArrayFromList(context(), js, values);
  }

  /** Keeps the functions of a page that was left from seeing the next page's variables. */
  public void detachFromProxy() {
    js.setGlobalObject(global);
  }

  /** Lets {@code [HTMLConstructor]}s work. */
  public void setElementConstructor(ElementConstructor constructor) {
    elementConstructor = constructor;
  }

  @Nullable ElementConstructor elementConstructor() {
    return elementConstructor;
  }

  /** The interfaces and dictionaries that the IDL declares. */
  public Catalog catalog() {
    return shared.catalog();
  }

  /** Whether what the IDL exposes only on these conditions is exposed here. */
  boolean meets(List<String> conditions) {
    for (String condition : conditions) {
      boolean met =
          switch (condition) {
            case "Window" -> !host.isWorker();
            case "Worker" -> host.isWorker();
            case "SecureContext" -> host.isSecureContext();
            default -> host.isEnabled(condition);
          };
      if (!met) {
        return false;
      }
    }
    return true;
  }

  Shared shared() {
    return shared;
  }

  JSDynamicObject globalThis() {
    return js.getGlobalObject();
  }

  InterfaceObjects objectsOf(String name) {
    return objectsOf(shared.catalog().named(name));
  }

  InterfaceObjects objectsOf(Interface type) {
    InterfaceObjects objects = interfaces[type.index];
    if (objects == null) {
      objects = new InterfaceObjects(this, type);
      interfaces[type.index] = objects;
    }
    return objects;
  }
}
