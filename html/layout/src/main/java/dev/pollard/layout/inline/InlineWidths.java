package dev.pollard.layout.inline;

import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Widths;
import dev.pollard.layout.flow.FlowWidths;
import java.util.List;

/** Finds how narrow and how wide a run of inline content can be. */
public final class InlineWidths {
  private final Box block;
  private final FlowWidths sum;

  /** The width since the last place where a line may break. */
  private double chunk;

  private double line;

  /** The width of the spaces at the end, which count only if content follows. */
  private double spaces;

  private InlineWidths(Box block, FlowWidths sum, double indent) {
    this.block = block;
    this.sum = sum;
    chunk = indent;
    line = indent;
  }

  /** Adds some children of a block to the sum of its widths. */
  public static void add(Box block, List<Box> run, FlowWidths sum) {
    double indent = run.get(0) == block.children.get(0) ? block.style.text.indent.orZero(0) : 0;
    InlineWidths widths = new InlineWidths(block, sum, indent);
    Pieces.of(block, run, 0, unused -> {}).forEach(widths::add);
    widths.endLine();
  }

  private void add(Piece piece) {
    if (piece.startsChunk) {
      endChunk();
      line += spaces;
      spaces = 0;
    }
    piece.reach(line + spaces, block);
    switch (piece.kind) {
      case SPACE -> addSpace(piece);
      case WORD -> addWord(piece);
      case OPEN, CLOSE -> extend(piece.width, piece.width);
      case ATOM -> {
        Widths widths = sum.contribution(piece.box);
        addContent(widths.min(), widths.max());
      }
      case FLOAT -> sum.addFloat(piece.box);
      case BREAK -> {
        endLine();
        sum.endLine();
      }
      case BLOCK -> {
        endLine();
        sum.addBlock(piece.box);
      }
      case ABSOLUTE -> {}
    }
  }

  private void addSpace(Piece space) {
    if (!space.hangs()) {
      addContent(space.width, space.width);
    } else if (space.box.style.text.collapsesSpaces) {
      spaces += space.width;
    } else {
      line += space.width;
    }
  }

  private void addWord(Piece word) {
    if (word.box.style.text.cutsAnywhere) {
      endChunk();
      double widest =
          word.box
              .text
              .substring(word.from, word.to)
              .codePoints()
              .mapToDouble(word.box.font::advance)
              .max()
              .orElse(0);
      addContent(widest, word.width);
    } else {
      addContent(word.width, word.width);
    }
  }

  private void addContent(double min, double max) {
    extend(spaces + min, spaces + max);
    spaces = 0;
  }

  private void extend(double min, double max) {
    chunk += min;
    line += max;
  }

  private void endChunk() {
    sum.addInline(chunk, 0);
    chunk = 0;
  }

  private void endLine() {
    sum.addInline(chunk, line);
    chunk = 0;
    line = 0;
    spaces = 0;
  }
}
