package dev.pollard.script.clone;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An object as it was when it was serialized. Copies refer to each other, and so can form cycles.
 */
final class Copy {
  /** Makes the object anew, without its properties and entries. */
  @FunctionalInterface
  interface Blank {
    Object make(Deserializer deserializer);
  }

  Blank blank;

  /** Each value is a primitive or a copy. */
  final Map<TruffleString, Object> properties = new LinkedHashMap<>();

  /** A set's values, or a map's keys and values by turns. */
  final List<Object> entries = new ArrayList<>();

  Copy(Blank blank) {
    this.blank = blank;
  }
}
