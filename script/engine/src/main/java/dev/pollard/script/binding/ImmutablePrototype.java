package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.builtins.JSNonProxy;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;

/** The class of an object that is ordinary, except that its prototype cannot be changed. */
final class ImmutablePrototype extends JSNonProxy {
  private static final ImmutablePrototype INSTANCE = new ImmutablePrototype();

  static JSObject newObject(BoundRealm realm, JSDynamicObject prototype) {
    JSObject object = JSOrdinary.createWithPrototype(prototype, realm.context());
    fix(object);
    return object;
  }

  static void fix(JSDynamicObject object) {
    JSDynamicObject.setJSClass(object, INSTANCE);
  }

  @Override
  public boolean setPrototypeOf(JSDynamicObject object, JSDynamicObject prototype) {
    return prototype == getPrototypeOf(object);
  }
}
