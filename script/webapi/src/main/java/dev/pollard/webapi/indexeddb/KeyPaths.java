package dev.pollard.webapi.indexeddb;

import dev.pollard.html.file.Blob;
import dev.pollard.html.file.File;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.storage.internal.indexed.Key;
import dev.pollard.storage.internal.indexed.KeyPath;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows key paths through values. The values are fresh clones, so no getter can run. */
final class KeyPaths {
  private KeyPaths() {}

  /** Takes a string or a list of strings, and throws a {@code SyntaxError} if it is invalid. */
  static KeyPath parse(String operation, Object given) {
    KeyPath path =
        given instanceof List<?> list
            ? new KeyPath(list.stream().map(String.class::cast).toList(), true)
            : KeyPath.of((String) given);
    if (!path.isValid()) {
      throw new DOMException(
          operation + ": \"" + path + "\" is not a key path such as \"address.city\"",
          DOMException.SYNTAX_ERROR);
    }
    return path;
  }

  static Object toScript(Realm realm, KeyPath path) {
    return path.isList() ? realm.newArray(path.paths()) : path.paths().get(0);
  }

  /**
   * <a href="https://w3c.github.io/IndexedDB/#evaluate-a-key-path-on-a-value">What the path leads
   * to</a>, or {@code undefined} if it leads nowhere.
   */
  static @Nullable Object evaluate(KeyPath path, @Nullable Object value) {
    List<@Nullable Object> found = new ArrayList<>();
    for (String dotted : path.paths()) {
      Object current = value;
      for (String name : KeyPath.steps(dotted)) {
        current = property(current, name);
      }
      found.add(current);
    }
    return path.isList() ? found : found.get(0);
  }

  private static @Nullable Object property(@Nullable Object value, String name) {
    if (value instanceof String text && name.equals("length")) {
      return (double) text.length();
    } else if (value instanceof Blob blob) {
      return switch (name) {
        case "size" -> (double) blob.getSize();
        case "type" -> blob.getType();
        case "name" -> blob instanceof File file ? file.getName() : ScriptValue.UNDEFINED;
        case "lastModified" ->
            blob instanceof File file
                ? (Object) (double) file.getLastModified()
                : ScriptValue.UNDEFINED;
        default -> ScriptValue.UNDEFINED;
      };
    }
    return value instanceof ScriptObject object && object.isObject() && object.hasOwn(name)
        ? object.read(name)
        : ScriptValue.UNDEFINED;
  }

  /** Whether a generated key can be put in the value: no primitive may stand in the path's way. */
  static boolean canInject(KeyPath path, @Nullable Object value) {
    List<String> steps = KeyPath.steps(path.paths().get(0));
    Object current = value;
    for (String name : steps.subList(0, steps.size() - 1)) {
      if (!(current instanceof ScriptObject object && object.isObject() && object.hasOwn(name))) {
        break;
      }
      current = object.read(name);
    }
    return current instanceof ScriptObject object
        ? object.isObject()
        : current instanceof PlatformObject;
  }

  /** Puts a key in the value. A platform object gets none, since its clone would not keep it. */
  static void inject(Realm realm, KeyPath path, @Nullable Object value, Key key) {
    Object current = value;
    for (Iterator<String> steps = KeyPath.steps(path.paths().get(0)).iterator();
        steps.hasNext() && current instanceof ScriptObject object; ) {
      String name = steps.next();
      if (!steps.hasNext()) {
        object.define(name, Keys.toScript(realm, key));
      } else if (!object.hasOwn(name)) {
        object.define(name, realm.newObject());
      }
      current = object.read(name);
    }
  }
}
