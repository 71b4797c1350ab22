package dev.pollard.webapi.compression;

import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.zip.CRC32;

/**
 * Checks and skips a <a href="https://www.rfc-editor.org/rfc/rfc1952#section-2.3">gzip header</a>,
 * byte by byte.
 */
final class GzipHeader {
  /** The parts in their order, each with the flag that says it is there. */
  private enum Part {
    FIXED(0),
    EXTRA_LENGTH(4),
    EXTRA(4),
    NAME(8),
    COMMENT(16),
    CHECKSUM(2),
    END(0);

    final int flag;

    Part(int flag) {
      this.flag = flag;
    }
  }

  /** The two magic bytes, and the number of the method "deflate". */
  private static final int[] SIGNATURE = {0x1F, 0x8B, 8};

  private static final int FIXED_SIZE = 10;
  private static final int RESERVED_FLAGS = 0xE0;

  private final CRC32 checksum = new CRC32();
  private final Iterator<Part> parts = EnumSet.range(Part.EXTRA_LENGTH, Part.END).iterator();
  private Part part = Part.FIXED;
  private int offset;
  private int flags;
  private int extraLength;

  /** Takes from the input whatever belongs to the header. */
  void read(ByteBuffer input) {
    while (part != Part.END && input.hasRemaining()) {
      int value = input.get() & 0xFF;
      if (part != Part.CHECKSUM) {
        checksum.update(value);
      }
      if (isLastOfPart(value, offset++)) {
        nextPart();
      }
    }
  }

  private boolean isLastOfPart(int value, int index) {
    return switch (part) {
      case FIXED -> {
        flags = index == SIGNATURE.length ? value : flags;
        if ((index < SIGNATURE.length && value != SIGNATURE[index])
            || (flags & RESERVED_FLAGS) != 0) {
          throw Decompressor.damaged("it is not gzip");
        }
        yield index == FIXED_SIZE - 1;
      }
      case EXTRA_LENGTH -> {
        extraLength |= value << (8 * index);
        yield index == 1;
      }
      case EXTRA -> index == extraLength - 1;
      case CHECKSUM -> {
        if (value != ((checksum.getValue() >> (8 * index)) & 0xFF)) {
          throw Decompressor.damaged("its header does not match its checksum");
        }
        yield index == 1;
      }
      case NAME, COMMENT, END -> value == 0;
    };
  }

  private void nextPart() {
    offset = 0;
    do {
      part = parts.next();
    } while ((flags & part.flag) != part.flag || (part == Part.EXTRA && extraLength == 0));
  }
}
