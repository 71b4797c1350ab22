package dev.pollard.layout.font;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The text form of a face's metrics, in which the built-in ones are kept. Each line is a keyword
 * and numbers: {@code face} has the dimensions, {@code advances} a code point and the advances from
 * there on, and {@code kerning} a code point and then pairs of a following one and an adjustment.
 */
public final class MetricsTable {
  private static final int ADVANCES_PER_LINE = 16;

  private MetricsTable() {}

  static Face parse(String table) {
    Face.Dimensions dimensions = null;
    Int2IntMap advances = new Int2IntOpenHashMap();
    Long2IntMap kerning = new Long2IntOpenHashMap();
    for (String line : table.lines().filter(text -> !text.startsWith("#")).toList()) {
      String[] words = line.split(" ", -1);
      int[] n = Arrays.stream(words, 1, words.length).mapToInt(Integer::parseInt).toArray();
      if (words[0].equals("face")) {
        dimensions = new Face.Dimensions(n[0], n[1], n[2], n[3], n[4], n[5], n[6]);
      } else if (words[0].equals("advances")) {
        for (int i = 1; i < n.length; i++) {
          advances.put(n[0] + i - 1, n[i]);
        }
      } else {
        for (int i = 1; i < n.length; i += 2) {
          kerning.put(Face.pair(n[0], n[i]), n[i + 1]);
        }
      }
    }
    return new Face(Objects.requireNonNull(dimensions), advances, kerning);
  }

  public static String write(Face face) {
    Face.Dimensions size = face.dimensions();
    StringBuilder table = new StringBuilder("face");
    IntStream.of(
            size.unitsPerEm(),
            size.ascent(),
            size.descent(),
            size.lineGap(),
            size.xHeight(),
            size.averageWidth(),
            size.maxWidth())
        .forEach(number -> table.append(' ').append(number));
    int previous = -2;
    for (int codePoint : face.advances().keySet().intStream().sorted().toArray()) {
      if (codePoint != previous + 1 || codePoint % ADVANCES_PER_LINE == 0) {
        table.append("\nadvances ").append(codePoint);
      }
      table.append(' ').append(face.advances().get(codePoint));
      previous = codePoint;
    }
    previous = -1;
    for (long pair : face.kerning().keySet().longStream().sorted().toArray()) {
      int left = (int) (pair >> 32);
      if (left != previous) {
        table.append("\nkerning ").append(left);
      }
      table.append(' ').append((int) pair).append(' ').append(face.kerning().get(pair));
      previous = left;
    }
    return table.append('\n').toString();
  }
}
