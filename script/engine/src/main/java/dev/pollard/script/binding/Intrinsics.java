package dev.pollard.script.binding;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.builtins.json.JSON;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.objects.JSObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The built-in functions that the bindings call, saved before a page can replace them. */
public record Intrinsics(
    Object promiseThen, Object jsonStringify, Map<TruffleString, Object> arrayIteration) {
  static final TruffleString ENTRIES = Strings.constant("entries");
  static final TruffleString KEYS = Strings.constant("keys");
  static final TruffleString VALUES = Strings.constant("values");
  static final TruffleString FOR_EACH = Strings.constant("forEach");
  private static final TruffleString STRINGIFY = Strings.constant("stringify");

  static Intrinsics of(JSRealm realm) {
    Map<TruffleString, Object> arrayIteration = new LinkedHashMap<>();
    for (TruffleString name : List.of(ENTRIES, KEYS, VALUES, FOR_EACH)) {
      arrayIteration.put(name, JSObject.get(realm.getArrayPrototype(), name));
    }
    JSObject json = (JSObject) JSObject.get(realm.getGlobalObject(), JSON.CLASS_NAME);
    return new Intrinsics(
        JSObject.get(realm.getPromisePrototype(), Strings.THEN),
        JSObject.get(json, STRINGIFY),
        arrayIteration);
  }
}
