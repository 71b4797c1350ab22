package dev.pollard.fuzz;

import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.images.ImageSize;
import dev.pollard.html.internal.images.SourceSet;

/** Takes its input as an image file, and as both {@code srcset} and {@code sizes}. */
public final class ImageTarget {
  private ImageTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    ImageSize size = ImageSize.of(input);
    Check.same(
        "no side is negative", false, size != null && Math.min(size.width(), size.height()) < 0);
    String text = Check.text(input);
    SourceSet.Candidate chosen = SourceSet.choose(text, text, "", new Device(800, 600, 1, true));
    Check.same("the source is one of those given", true, text.contains(chosen.url()));
  }
}
