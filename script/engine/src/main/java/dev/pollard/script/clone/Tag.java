package dev.pollard.script.clone;

import dev.pollard.html.internal.engine.CloneReader;
import dev.pollard.html.internal.engine.CloneWriter;
import java.util.List;

/**
 * The byte that starts a value. Its number is its place here, and is stored: only add at the end.
 */
enum Tag {
  END,
  UNDEFINED,
  NULL,
  FALSE,
  TRUE,
  INTEGER,
  NUMBER,
  STRING,
  BIGINT,
  REFERENCE,
  BOXED,
  DATE,
  REGEXP,
  ARRAY_BUFFER,
  VIEW,
  OBJECT,
  ARRAY,
  MAP,
  SET,
  ERROR,
  PLATFORM_OBJECT;

  /** The first byte of a serialized value. */
  static final int VERSION = 1;

  private static final List<Tag> ALL = List.of(values());

  static Tag read(CloneReader in) {
    int number = in.readByte();
    if (number >= ALL.size()) {
      throw in.damaged("there is no tag " + number);
    }
    return ALL.get(number);
  }

  /** Writes the tag, and returns the writer for the fields that follow it. */
  @SuppressWarnings("EnumOrdinal") // A test holds the numbers fixed.
  CloneWriter write(CloneWriter out) {
    out.writeByte(ordinal());
    return out;
  }
}
