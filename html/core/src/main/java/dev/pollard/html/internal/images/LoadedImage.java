package dev.pollard.html.internal.images;

import dev.pollard.html.internal.fetch.FetchResponse;
import org.jspecify.annotations.Nullable;

/**
 * A picture that has arrived.
 *
 * @param density how many of its pixels go into one CSS pixel
 * @param originClean whether the page may read its pixels
 */
@SuppressWarnings("ArrayRecordComponent") // Two are equal if they share the very same file.
public record LoadedImage(ImageSize pixels, double density, byte[] file, boolean originClean) {

  /** The picture in a response, or null if there is none. */
  static @Nullable LoadedImage of(@Nullable FetchResponse response, double density) {
    if (response == null) {
      return null;
    }
    ImageSize size = ImageSize.of(response.body());
    return size == null
        ? null
        : new LoadedImage(size, density, response.body(), !response.isOpaque());
  }

  /** In CSS pixels. */
  public int width() {
    return (int) (pixels.width() / density);
  }

  /** In CSS pixels. */
  public int height() {
    return (int) (pixels.height() / density);
  }
}
