package dev.pollard.layout.inline;

import dev.pollard.layout.flow.Band;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.BoxStyle;
import java.text.Bidi;
import java.util.Arrays;
import java.util.List;

/**
 * Gives each piece of a line its left edge, by {@code text-align} and the direction of the text.
 */
final class HorizontalAlignment {
  /** No character before this one is written from right to left. */
  private static final char FIRST_RIGHT_TO_LEFT = '\u0590';

  private static final char OBJECT = '\ufffc';

  private HorizontalAlignment() {}

  /** The last argument says whether the line was broken for lack of room. */
  static void apply(List<Piece> line, BoxStyle block, Band band, double indent, boolean wrapped) {
    int end = line.size();
    double hanging = 0;
    for (; end > 0 && !line.get(end - 1).isContent(); end--) {
      Piece piece = line.get(end - 1);
      if (piece.hangs() && piece.box.style.text.collapsesSpaces) {
        piece.width = 0;
        piece.to = piece.from;
      } else if (piece.hangs() && wrapped) {
        hanging += piece.width;
      }
    }
    if (wrapped && end > 0 && line.get(end - 1).kind == Piece.Kind.WORD) {
      Piece last = line.get(end - 1);
      last.width += TextWidth.hyphenAt(last.box, last.to);
    }
    double free = band.width() - indent + hanging;
    for (Piece piece : line) {
      free -= piece.width;
    }
    String align = wrapped ? block.text.align : block.text.alignLast;
    if (free > 0 && align.equals("justify")) {
      free = justify(line.subList(0, end), free);
    }
    double x =
        band.left()
            + (block.rtl ? -hanging : indent)
            + free * (free < 0 ? block.start(Axis.X) : share(align, block));
    for (Piece piece : inVisualOrder(line, block.rtl)) {
      piece.x = x;
      x += piece.width;
    }
  }

  private static double share(String align, BoxStyle block) {
    return switch (align) {
      case "left", "-webkit-left" -> 0;
      case "center", "-webkit-center" -> 0.5;
      case "right", "-webkit-right" -> 1;
      case "end" -> 1 - block.start(Axis.X);
      default -> block.start(Axis.X);
    };
  }

  /** Widens the spaces, and returns the room that is left. */
  private static double justify(List<Piece> pieces, double free) {
    List<Piece> spaces = pieces.stream().filter(piece -> piece.kind == Piece.Kind.SPACE).toList();
    spaces.forEach(space -> space.width += free / spaces.size());
    return spaces.isEmpty() ? free : 0;
  }

  /** Runs the bidirectional algorithm on one character for each piece, so a word is never split. */
  private static List<Piece> inVisualOrder(List<Piece> line, boolean rtl) {
    char[] samples = new char[line.size()];
    boolean mixed = rtl;
    for (int i = 0; i < samples.length; i++) {
      samples[i] = sample(line.get(i));
      mixed |= samples[i] >= FIRST_RIGHT_TO_LEFT && samples[i] != OBJECT;
    }
    if (!mixed) {
      return line;
    }
    Bidi bidi =
        new Bidi(
            new String(samples), rtl ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
    byte[] levels = new byte[samples.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) bidi.getLevelAt(i);
    }
    Piece[] ordered = line.toArray(Piece[]::new);
    Bidi.reorderVisually(levels, 0, ordered, 0, ordered.length);
    return Arrays.asList(ordered);
  }

  private static char sample(Piece piece) {
    for (int i = piece.from; piece.kind == Piece.Kind.WORD && i < piece.to; i++) {
      if (Character.isLetterOrDigit(piece.box.text.charAt(i))) {
        return piece.box.text.charAt(i);
      }
    }
    return OBJECT;
  }
}
