package dev.pollard.webapi.paint;

import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The pixels of a canvas. Drawings wait in a list until the pixels are read, so a chart that nobody
 * looks at costs neither the painting nor the memory.
 */
public final class Bitmap {
  /** Once the waiting drawings hold about this many bytes, they are painted. */
  private static final long MAX_WAITING_WEIGHT = 16 << 20;

  private static final int WEIGHT_OF_A_DRAWING = 300;

  private final int width;
  private final int height;
  private final boolean opaque;
  private final Runnable checkpoint;
  private final Deque<Drawing> waiting = new ArrayDeque<>();
  private long waitingWeight;
  private @Nullable Object lastBrushSource;
  private @Nullable Pixels pixels;

  /** Whether a snapshot has the same array, so that it must be copied before the next change. */
  private boolean shared;

  /**
   * Makes a blank bitmap. One that is empty or beyond the limits has no pixels, and ignores
   * drawings.
   *
   * @param checkpoint runs often while painting, and throws to stop it
   */
  public Bitmap(long width, long height, boolean opaque, Runnable checkpoint) {
    boolean fits = Pixels.fit(width, height);
    this.width = fits ? (int) width : 0;
    this.height = fits ? (int) height : 0;
    this.opaque = opaque;
    this.checkpoint = checkpoint;
  }

  public boolean hasPixels() {
    return width > 0;
  }

  /** Adds a drawing whose outline holds about so many bytes. */
  public void draw(Drawing drawing, long outlineWeight) {
    if (!hasPixels()) {
      return;
    }
    waiting.add(drawing);
    waitingWeight += WEIGHT_OF_A_DRAWING + outlineWeight;
    // Sprites come from one sheet, which is in memory only once.
    Object source =
        drawing.brush() instanceof Texture texture ? texture.picture() : drawing.brush();
    if (drawing.brush().weight() > 0 && !source.equals(lastBrushSource)) {
      lastBrushSource = source;
      waitingWeight += drawing.brush().weight();
    }
    if (waitingWeight > MAX_WAITING_WEIGHT) {
      write();
    }
  }

  /** Whether a rectangle holds every pixel. */
  public boolean isWithin(Rectangle2D box) {
    return box.contains(0, 0, width, height);
  }

  /** Makes the bitmap blank, and forgets the drawings that nobody can see any more. */
  public void clear() {
    waiting.clear();
    waitingWeight = 0;
    lastBrushSource = null;
    pixels = null;
    shared = false;
  }

  /** The pixels, to be read before the next drawing. */
  public Pixels read() {
    return pixels != null && waiting.isEmpty() ? pixels : write();
  }

  /** The pixels as they are now, whatever is drawn later. */
  public Pixels snapshot() {
    Pixels now = read();
    shared = true;
    return now;
  }

  /** The pixels, for the caller to change. */
  public Pixels write() {
    if (pixels == null) {
      pixels = Pixels.blank(width, height);
      if (opaque) {
        Arrays.fill(pixels.argb(), Argb.BLACK);
      }
    } else if (shared) {
      pixels = new Pixels(width, height, pixels.argb().clone());
    }
    shared = false;
    while (!waiting.isEmpty()) {
      new Painter(waiting.remove(), pixels, opaque, checkpoint).paint();
    }
    waitingWeight = 0;
    lastBrushSource = null;
    return pixels;
  }
}
