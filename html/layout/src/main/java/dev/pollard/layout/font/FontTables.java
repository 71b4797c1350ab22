package dev.pollard.layout.font;

import dev.pollard.vendor.http.brotli.BrotliInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;

/** Finds the tables in a TrueType, OpenType, WOFF or WOFF2 file. */
final class FontTables {
  /** A compressed font that unpacks to more than this is refused. */
  private static final int MAX_BYTES = 32 << 20;

  /** The tags that WOFF2 gives by number, as far as the last one that matters here. */
  private static final List<String> NUMBERED_TAGS =
      List.of(
          "cmap", "head", "hhea", "hmtx", "maxp", "name", "OS/2", "post", "cvt ", "fpgm", "glyf",
          "loca");

  private static final Set<String> WANTED = Set.of("cmap", "head", "hhea", "hmtx", "OS/2", "kern");

  private final ByteBuffer file;
  private final Map<String, ByteBuffer> tables = new HashMap<>();

  private FontTables(byte[] bytes) {
    file = ByteBuffer.wrap(bytes);
  }

  /**
   * The tables that hold metrics, by tag. Of WOFF2's packed {@code hmtx}, the tag is {@code hmtx2}.
   */
  static Map<String, ByteBuffer> of(byte[] bytes) throws IOException {
    FontTables font = new FontTables(bytes);
    switch (font.tagAt(0)) {
      case "\0\1\0\0", "OTTO", "true" -> font.readPlain(0);
      case "ttcf" -> font.readPlain(font.file.getInt(12));
      case "wOFF" -> font.readWoff();
      case "wOF2" -> font.readWoff2();
      default -> throw new IOException("it does not start as a font does");
    }
    return font.tables;
  }

  private String tagAt(int offset) {
    return new String(file.array(), offset, 4, StandardCharsets.ISO_8859_1);
  }

  private void readPlain(int start) {
    for (int i = 0; i < file.getChar(start + 4); i++) {
      int entry = start + 12 + 16 * i;
      if (WANTED.contains(tagAt(entry))) {
        tables.put(tagAt(entry), file.slice(file.getInt(entry + 8), file.getInt(entry + 12)));
      }
    }
  }

  private void readWoff() throws IOException {
    for (int i = 0; i < file.getChar(12); i++) {
      int entry = 44 + 20 * i;
      if (!WANTED.contains(tagAt(entry)) || tables.containsKey(tagAt(entry))) {
        continue;
      }
      int offset = file.getInt(entry + 4);
      int packed = file.getInt(entry + 8);
      int length = file.getInt(entry + 12);
      ByteBuffer table = file.slice(offset, packed);
      if (packed < length) {
        table =
            unpack(
                new InflaterInputStream(new ByteArrayInputStream(file.array(), offset, packed)),
                length);
      }
      tables.put(tagAt(entry), table);
    }
  }

  /**
   * The tables of a <a href="https://www.w3.org/TR/WOFF2/">WOFF2</a> file are one Brotli stream.
   */
  private void readWoff2() throws IOException {
    record Place(int offset, int length) {}
    Map<String, Place> places = new HashMap<>();
    long total = 0;
    file.position(48);
    for (int i = 0; i < file.getChar(12); i++) {
      int flags = Byte.toUnsignedInt(file.get());
      int number = flags & 63;
      String tag = number < NUMBERED_TAGS.size() ? NUMBERED_TAGS.get(number) : "";
      if (number == 63) {
        tag = tagAt(file.position());
        file.position(file.position() + 4);
      }
      boolean outlines = tag.equals("glyf") || tag.equals("loca");
      boolean transformed = outlines == (flags >> 6 == 0);
      int length = readBase128();
      if (transformed) {
        length = readBase128();
      }
      if (WANTED.contains(tag)) {
        places.put(transformed ? tag + "2" : tag, new Place((int) total, length));
      }
      total += length;
    }
    InputStream packed = new ByteArrayInputStream(file.array(), file.position(), file.getInt(20));
    ByteBuffer all = unpack(new BrotliInputStream(packed), total);
    places.forEach((tag, place) -> tables.put(tag, all.slice(place.offset(), place.length())));
  }

  private int readBase128() throws IOException {
    int value = 0;
    for (int i = 0; i < 4; i++) {
      byte next = file.get();
      value = value << 7 | (next & 127);
      if (next >= 0) {
        return value;
      }
    }
    throw new IOException("a table is too long");
  }

  private static ByteBuffer unpack(InputStream stream, long length) throws IOException {
    try (stream) {
      if (length > MAX_BYTES) {
        throw new IOException("it unpacks to more than " + MAX_BYTES + " bytes");
      }
      return ByteBuffer.wrap(stream.readNBytes((int) length));
    }
  }
}
