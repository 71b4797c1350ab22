package dev.pollard.webapi.indexeddb;

import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.ScriptBuffer;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.storage.internal.indexed.Key;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts between script's values and keys. */
final class Keys {
  /** An array that holds another twice, and so on, would give a key of exponential size. */
  private static final int MAX_BYTES = 64 << 20;

  private final Key.Builder key = new Key.Builder();
  private final Set<ScriptObject> enclosingArrays = new HashSet<>();

  private Keys() {}

  /**
   * The <a href="https://w3c.github.io/IndexedDB/#convert-value-to-key">value's key</a>, or null.
   */
  static @Nullable Key of(@Nullable Object value) {
    Keys conversion = new Keys();
    return conversion.write(value) ? conversion.key.build() : null;
  }

  static Key require(String operation, @Nullable Object value) {
    Key key = of(value);
    if (key == null) {
      throw dataError(
          operation, "a key must be a number, a date, a string, a buffer or an array of keys");
    }
    return key;
  }

  /** The keys under which a multi-entry index lists an array: those of its items that are keys. */
  static Set<Key> ofItems(ScriptObject array) {
    Set<Key> keys = new LinkedHashSet<>();
    // By name and not by index, since a sparse array may be billions of items long.
    array
        .toMap()
        .forEach(
            (name, item) -> {
              array.host().realm().agent().checkLimits();
              Key key = !name.isEmpty() && name.chars().allMatch(Ascii::isDigit) ? of(item) : null;
              if (key != null) {
                keys.add(key);
              }
            });
    return keys;
  }

  /** Whether an object is of a kind that can be a key, even if this one is invalid. */
  static boolean hasKeyType(ScriptObject object) {
    return object instanceof ScriptBuffer || object.isArray() || object.timeValue() != null;
  }

  static Object toScript(Realm realm, Key key) {
    return toScript(realm, key.decode());
  }

  private static Object toScript(Realm realm, Object decoded) {
    if (decoded instanceof List<?> items) {
      List<Object> values = new ArrayList<>();
      for (Object item : items) {
        values.add(toScript(realm, item));
      }
      return realm.newArray(values);
    } else if (decoded instanceof Instant date) {
      return realm.newDate((double) date.toEpochMilli());
    }
    return decoded instanceof byte[] bytes ? realm.wrapBytes(bytes) : decoded;
  }

  static DOMException dataError(String operation, String cause) {
    return new DOMException(operation + ": " + cause, DOMException.DATA_ERROR);
  }

  private boolean write(@Nullable Object value) {
    if (value instanceof Double number && !number.isNaN()) {
      key.number(number);
    } else if (value instanceof String text) {
      key.string(text);
    } else if (value instanceof ScriptBuffer buffer && !buffer.isDetached()) {
      key.binary(buffer.bytes());
    } else if (value instanceof ScriptObject array && array.isArray()) {
      return writeArray(array);
    } else if (value instanceof List<?> items) {
      key.beginArray();
      boolean valid = items.stream().allMatch(this::write);
      key.endArray();
      return valid;
    } else {
      Double millis = value instanceof ScriptObject date ? date.timeValue() : null;
      if (millis == null || millis.isNaN()) {
        return false;
      }
      key.date(millis);
    }
    return key.size() <= MAX_BYTES;
  }

  private boolean writeArray(ScriptObject array) {
    if (enclosingArrays.size() == Key.MAX_DEPTH || !enclosingArrays.add(array)) {
      return false;
    }
    array.host().realm().agent().checkLimits();
    key.beginArray();
    double length = (Double) Objects.requireNonNull(array.read("length"));
    for (long i = 0; i < length; i++) {
      String index = Long.toString(i);
      if (!array.hasOwn(index) || !write(array.read(index))) {
        return false;
      }
    }
    key.endArray();
    enclosingArrays.remove(array);
    return key.size() <= MAX_BYTES;
  }
}
