package dev.pollard.bindgen.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a type's name stands for; see {@link Idl#kindOf}. */
public enum TypeKind {
  ANY("any"),
  UNDEFINED("undefined"),
  BOOLEAN("boolean"),
  INTEGER(
      "byte",
      "octet",
      "short",
      "unsigned short",
      "long",
      "unsigned long",
      "long long",
      "unsigned long long"),
  FLOAT("float", "unrestricted float", "double", "unrestricted double"),
  BIGINT("bigint"),
  STRING("DOMString", "USVString", "ByteString"),
  OBJECT("object"),
  SYMBOL("symbol"),
  BUFFER(
      "ArrayBuffer",
      "SharedArrayBuffer",
      "DataView",
      "Int8Array",
      "Int16Array",
      "Int32Array",
      "Uint8Array",
      "Uint16Array",
      "Uint32Array",
      "Uint8ClampedArray",
      "BigInt64Array",
      "BigUint64Array",
      "Float16Array",
      "Float32Array",
      "Float64Array",
      "ArrayBufferView",
      "BufferSource"),
  SEQUENCE("sequence", "FrozenArray", "ObservableArray"),
  ASYNC_SEQUENCE("async_sequence"),
  RECORD("record"),
  PROMISE("Promise"),
  UNION(IdlType.UNION),
  FUNCTION("Function"),
  EVENT_HANDLER("EventHandler", "OnErrorEventHandler", "OnBeforeUnloadEventHandler"),
  WINDOW_PROXY("WindowProxy"),
  INTERFACE,
  CALLBACK_INTERFACE,
  DICTIONARY,
  ENUMERATION,
  CALLBACK;

  private static final Map<String, TypeKind> BUILT_IN = new HashMap<>();

  static {
    for (TypeKind kind : values()) {
      kind.names.forEach(name -> BUILT_IN.put(name, kind));
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> names;

  TypeKind(String... names) {
    this.names = List.of(names);
  }

  /** The kind of a type that needs no definition, or null for any other name. */
  public static @Nullable TypeKind ofBuiltIn(String name) {
    return BUILT_IN.get(name);
  }
}
