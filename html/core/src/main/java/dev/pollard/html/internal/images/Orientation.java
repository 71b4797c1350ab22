package dev.pollard.html.internal.images;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;

/**
 * How a JPEG file's Exif data says to turn its pixels, as cameras do for a photo taken upright.
 *
 * @param transposed whether rows become columns, which is done first
 */
public record Orientation(boolean transposed, boolean mirrored, boolean upsideDown) {
  private static final Orientation AS_STORED = new Orientation(false, false, false);
  private static final int EXIF_SEGMENT = 0xFFE1;
  private static final int EXIF_NAME = 0x45786966;
  private static final int ORIENTATION_TAG = 0x112;

  public static Orientation of(byte[] file) {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(file);
      // The segments for applications, from E0 to EF, come first.
      for (int at = 2; bytes.getChar(at) >> 4 == 0xFFE; at += 2 + bytes.getChar(at + 2)) {
        if (bytes.getChar(at) == EXIF_SEGMENT && bytes.getInt(at + 4) == EXIF_NAME) {
          return inExif(bytes.slice(at + 10, file.length - at - 10));
        }
      }
      return AS_STORED;
    } catch (IndexOutOfBoundsException cutShort) {
      return AS_STORED;
    }
  }

  private static Orientation inExif(ByteBuffer exif) {
    exif.order(exif.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = exif.getInt(4);
    for (int i = 0; i < exif.getChar(directory); i++) {
      int entry = directory + 2 + 12 * i;
      if (exif.getChar(entry) == ORIENTATION_TAG) {
        int code = exif.getChar(entry + 8);
        return new Orientation(
            code >= 5 && code <= 8,
            Set.of(2, 3, 6, 7).contains(code),
            Set.of(3, 4, 7, 8).contains(code));
      }
    }
    return AS_STORED;
  }
}
