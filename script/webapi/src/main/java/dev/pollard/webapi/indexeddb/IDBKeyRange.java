package dev.pollard.webapi.indexeddb;

import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.storage.internal.indexed.Key;
import dev.pollard.storage.internal.indexed.KeyRange;
import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/** A <a href="https://w3c.github.io/IndexedDB/#keyrange">range of keys</a>. */
public final class IDBKeyRange extends PlatformObject {
  private final Realm realm;
  private final KeyRange range;

  private IDBKeyRange(Realm realm, KeyRange range) {
    this.realm = realm;
    this.range = range;
  }

  public static IDBKeyRange only(Realm realm, @Nullable Object value) {
    return new IDBKeyRange(realm, KeyRange.only(Keys.require("only", value)));
  }

  public static IDBKeyRange lowerBound(Realm realm, @Nullable Object lower, boolean open) {
    return new IDBKeyRange(
        realm, new KeyRange(Keys.require("lowerBound", lower), open, Key.MAX, true));
  }

  public static IDBKeyRange upperBound(Realm realm, @Nullable Object upper, boolean open) {
    return new IDBKeyRange(
        realm, new KeyRange(Key.MIN, true, Keys.require("upperBound", upper), open));
  }

  public static IDBKeyRange bound(
      Realm realm,
      @Nullable Object lower,
      @Nullable Object upper,
      boolean lowerOpen,
      boolean upperOpen) {
    Key from = Keys.require("bound", lower);
    Key to = Keys.require("bound", upper);
    if (from.compareTo(to) > 0) {
      throw Keys.dataError("bound", "the lower key is greater than the upper one");
    } else if (from.equals(to) && (lowerOpen || upperOpen)) {
      throw Keys.dataError("bound", "the keys are equal and one of the bounds is open");
    }
    return new IDBKeyRange(realm, new KeyRange(from, lowerOpen, to, upperOpen));
  }

  /** The range for a query that must be a range or a key. */
  static KeyRange require(String operation, @Nullable Object query) {
    return query instanceof IDBKeyRange given
        ? given.range
        : KeyRange.only(Keys.require(operation, query));
  }

  /** The range for a query that may be left out, and then takes in all keys. */
  static KeyRange orAll(String operation, @Nullable Object query) {
    return query == null || ScriptValue.UNDEFINED.equals(query)
        ? KeyRange.ALL
        : require(operation, query);
  }

  public Object getLower() {
    return toScript(range.lower());
  }

  public Object getUpper() {
    return toScript(range.upper());
  }

  public boolean getLowerOpen() {
    return range.lowerOpen();
  }

  public boolean getUpperOpen() {
    return range.upperOpen();
  }

  public boolean includes(@Nullable Object key) {
    return range.includes(Keys.require("includes", key));
  }

  private Object toScript(Key bound) {
    return bound.equals(Key.MIN) || bound.equals(Key.MAX)
        ? ScriptValue.UNDEFINED
        : Keys.toScript(realm, bound);
  }
}
