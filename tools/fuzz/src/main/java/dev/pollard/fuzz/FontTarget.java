package dev.pollard.fuzz;

import dev.pollard.html.internal.layout.FontSpec;
import dev.pollard.layout.font.Face;
import dev.pollard.layout.font.FontFile;
import dev.pollard.layout.font.Fonts;

/** Takes a font file, which must be read or else refused with the documented exception. */
public final class FontTarget {
  private FontTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Face face;
    try {
      face = FontFile.read(input);
    } catch (IllegalArgumentException refused) {
      return;
    }
    Fonts fonts = new Fonts(spec -> {});
    var unused = fonts.add("loaded", 400, false, face);
    if (!Double.isFinite(fonts.get(new FontSpec("loaded", 16, 400, false)).width("Some text"))) {
      throw new AssertionError("The text has no finite width");
    }
  }
}
