package dev.pollard.html.internal.encoding;

import java.io.ByteArrayOutputStream;

/** The encoder of a legacy encoding that keeps no state and writes ASCII as it is. */
interface Encoder {
  /** Writes a code point above ASCII, or returns false if the encoding lacks it. */
  boolean encode(int codePoint, ByteArrayOutputStream out);
}
