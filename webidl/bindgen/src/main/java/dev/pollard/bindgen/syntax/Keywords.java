package dev.pollard.bindgen.syntax;

import java.util.Set;

/** The words that the grammar reserves. */
final class Keywords {
  /** Those that may still name an argument. */
  static final Set<String> ARGUMENT_NAMES =
      words(
          """
          attribute callback const constructor deleter dictionary enum getter includes inherit
          interface iterable maplike mixin namespace partial readonly required setlike setter
          static stringifier typedef unrestricted""");

  /** Those that are a whole type. */
  static final Set<String> TYPES =
      words(
          """
          any bigint boolean byte octet object symbol undefined ByteString DOMString USVString
          ArrayBuffer SharedArrayBuffer DataView Int8Array Int16Array Int32Array Uint8Array
          Uint16Array Uint32Array Uint8ClampedArray BigInt64Array BigUint64Array Float16Array
          Float32Array Float64Array""");

  /** Those that take type parameters. */
  static final Set<String> GENERICS =
      words("sequence async_sequence FrozenArray ObservableArray Promise record");

  private static final Set<String> OTHERS =
      words(
          """
          -Infinity Infinity NaN async_iterable double false float long null optional or short true
          unsigned""");

  private Keywords() {}

  static boolean contains(String word) {
    return ARGUMENT_NAMES.contains(word)
        || TYPES.contains(word)
        || GENERICS.contains(word)
        || OTHERS.contains(word);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split("\\s+"));
  }
}
