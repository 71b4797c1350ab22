package dev.pollard.script.binding;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSDate;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import java.util.List;
import java.util.function.Function;

/** Replaces the {@code Date} constructor with one that reads the window's clock. */
final class VirtualDate {
  private static final int HIDDEN = JSAttributes.getDefaultNotEnumerable();
  private static final int LENGTH = 7;

  private VirtualDate() {}

  static void install(BoundRealm realm) {
    JSFunctionObject builtIn = realm.js().getDateConstructor();
    JSDynamicObject prototype = realm.js().getDatePrototype();
    JSFunctionObject date =
        new NativeFunction(realm, "Date", LENGTH, "Date", VirtualDate::construct, true)
            .instantiate(realm);
    JSObjectUtil.putConstructorPrototypeProperty(date, prototype);
    JSObjectUtil.putDataProperty(
        date, Strings.constant("now"), realm.function("now", 0, VirtualDate::now), HIDDEN);
    for (String name : List.of("parse", "UTC")) {
      TruffleString key = Strings.fromJavaString(name);
      JSObjectUtil.putDataProperty(date, key, JSObject.get(builtIn, key), HIDDEN);
    }
    JSObject.set(prototype, JSObject.CONSTRUCTOR, date);
    JSObject.set(realm.global(), JSDate.CLASS_NAME, date);
  }

  private static Object now(Call call) {
    return (double) call.host().currentTimeMillis();
  }

  private static Object construct(Call call) {
    JSRealm js = call.realm().js();
    if (call.newTarget() == null) {
      return JSDate.toString((double) now(call), js);
    }
    JSDynamicObject date =
        (JSDynamicObject)
            (call.count() == 0
                ? Functions.construct(js.getDateConstructor(), now(call))
                : Functions.construct(
                    js.getDateConstructor(), call.rest(0, Object[]::new, Function.identity())));
    if (call.newTarget() != call.callee()
        && JSObject.get((JSObject) call.newTarget(), JSObject.PROTOTYPE) instanceof JSObject own) {
      JSObject.setPrototype(date, own);
    }
    return date;
  }
}
