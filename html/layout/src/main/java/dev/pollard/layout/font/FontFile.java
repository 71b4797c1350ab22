package dev.pollard.layout.font;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Map;

/**
 * Reads the metrics of an <a href="https://learn.microsoft.com/typography/opentype/spec/">OpenType
 * font</a>. Outlines, ligatures, variations and the kerning in {@code GPOS} are left unread.
 */
public final class FontFile {
  private static final int USE_TYPO_METRICS = 1 << 7;

  private final Map<String, ByteBuffer> tables;

  /** The glyph of each code point. */
  private final Int2IntMap glyphs = new Int2IntOpenHashMap();

  private FontFile(Map<String, ByteBuffer> tables) {
    this.tables = tables;
  }

  /**
   * Reads a TrueType, OpenType, WOFF or WOFF2 file.
   *
   * @throws IllegalArgumentException if it is none of these, or is damaged
   */
  public static Face read(byte[] file) {
    try {
      FontFile font = new FontFile(FontTables.of(file));
      font.readCharacterMap();
      return new Face(font.dimensions(), font.advances(), font.kerning());
    } catch (IOException e) {
      throw new IllegalArgumentException("The font cannot be read: " + e.getMessage(), e);
    } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
      throw new IllegalArgumentException("The font cannot be read: a table is cut short", e);
    }
  }

  private ByteBuffer table(String tag) throws IOException {
    ByteBuffer table = tables.get(tag);
    if (table == null) {
      throw new IOException("it has no " + tag + " table");
    }
    return table;
  }

  private Face.Dimensions dimensions() throws IOException {
    ByteBuffer head = table("head");
    ByteBuffer os2 = tables.get("OS/2");
    int em = head.getChar(18);
    if (em == 0) {
      throw new IOException("its em has no size");
    }
    boolean typographic =
        os2 != null && os2.limit() >= 74 && (os2.getChar(62) & USE_TYPO_METRICS) != 0;
    ByteBuffer vertical = os2 != null && typographic ? os2.slice(68, 6) : table("hhea").slice(4, 6);
    return new Face.Dimensions(
        em,
        vertical.getShort(0),
        -vertical.getShort(2),
        vertical.getShort(4),
        os2 != null && os2.limit() >= 88 ? os2.getShort(86) : em / 2,
        os2 != null ? os2.getShort(2) : em / 2,
        head.getShort(40) - head.getShort(36));
  }

  private void readCharacterMap() throws IOException {
    ByteBuffer cmap = table("cmap");
    int segmented = -1;
    for (int i = 0; i < cmap.getChar(2); i++) {
      int offset = cmap.getInt(8 + 8 * i);
      if (cmap.getChar(offset) == 12) {
        readGroups(cmap, offset);
        return;
      } else if (cmap.getChar(offset) == 4) {
        segmented = offset;
      }
    }
    if (segmented >= 0) {
      readSegments(cmap, segmented);
    }
  }

  // In both formats a range that overlaps an earlier one is cut, so no code point is visited twice.

  private void readGroups(ByteBuffer cmap, int start) {
    int next = 0;
    for (int i = 0; i < cmap.getInt(start + 12); i++) {
      int group = start + 16 + 12 * i;
      int first = cmap.getInt(group);
      int last = Math.min(cmap.getInt(group + 4), Character.MAX_CODE_POINT);
      for (next = Math.max(next, first); next <= last; next++) {
        glyphs.put(next, (char) (cmap.getInt(group + 8) + next - first));
      }
    }
  }

  private void readSegments(ByteBuffer cmap, int start) {
    int size = cmap.getChar(start + 6);
    int next = 0;
    for (int at = start + 14; at < start + 14 + size; at += 2) {
      int first = cmap.getChar(at + 2 + size);
      int delta = cmap.getShort(at + 2 + 2 * size);
      int rangeAt = at + 2 + 3 * size;
      int range = cmap.getChar(rangeAt);
      for (next = Math.max(next, first); next <= cmap.getChar(at) && next < 0xFFFF; next++) {
        int glyph = range == 0 ? next : cmap.getChar(rangeAt + range + 2 * (next - first));
        if (range == 0 || glyph != 0) {
          glyphs.put(next, (char) (glyph + delta));
        }
      }
    }
  }

  private Int2IntMap advances() throws IOException {
    ByteBuffer packed = tables.get("hmtx2");
    ByteBuffer metrics = packed == null ? table("hmtx") : packed;
    int last = table("hhea").getChar(34) - 1;
    Int2IntMap advances = new Int2IntOpenHashMap(glyphs.size());
    for (Int2IntMap.Entry entry : glyphs.int2IntEntrySet()) {
      int glyph = Math.min(entry.getIntValue(), last);
      if (entry.getIntValue() != 0) {
        advances.put(
            entry.getIntKey(), metrics.getChar(packed == null ? 4 * glyph : 1 + 2 * glyph));
      }
    }
    return advances;
  }

  /** The pairs in the first part of {@code kern}, if that is a plain horizontal list. */
  private Long2IntMap kerning() {
    Long2IntMap kerning = new Long2IntOpenHashMap();
    ByteBuffer kern = tables.get("kern");
    if (kern == null || kern.limit() < 18 || kern.getChar(0) != 0 || kern.getChar(8) != 1) {
      return kerning;
    }
    Int2IntMap codePoints = new Int2IntOpenHashMap();
    for (Int2IntMap.Entry entry : glyphs.int2IntEntrySet()) {
      codePoints.mergeInt(entry.getIntValue(), entry.getIntKey(), Math::min);
    }
    for (int i = 0; i < kern.getChar(10) && 24 + 6 * i <= kern.limit(); i++) {
      int left = codePoints.get(kern.getChar(18 + 6 * i));
      int right = codePoints.get(kern.getChar(20 + 6 * i));
      if (left != 0 && right != 0) {
        kerning.put(Face.pair(left, right), kern.getShort(22 + 6 * i));
      }
    }
    return kerning;
  }
}
