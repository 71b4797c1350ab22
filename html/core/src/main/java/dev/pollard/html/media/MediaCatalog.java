package dev.pollard.html.media;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Says how long media resources last. Pollard neither fetches nor decodes them, so a duration is
 * all that {@code <audio>} and {@code <video>} need in order to play.
 *
 * <pre>{@code
 * WindowOptions.builder().media(url -> url.endsWith(".mp3") ? Duration.ofMinutes(3) : null)
 * }</pre>
 */
@FunctionalInterface
public interface MediaCatalog {
  /** Knows no resource, so every source is unsupported. The default. */
  MediaCatalog EMPTY = url -> null;

  /**
   * The resource's duration, or null if it cannot be played.
   *
   * @param url an absolute URL, without its fragment
   */
  @Nullable Duration getDuration(String url);

  /**
   * Whether resources of a type might play: what {@code canPlayType} and {@code <source type>} go
   * by. Unless overridden, any audio or video type might, except in {@link #EMPTY}.
   *
   * @param type a MIME type in lower case, without parameters
   */
  default boolean canPlayType(String type) {
    return this != EMPTY
        && (type.startsWith("audio/")
            || type.startsWith("video/")
            || type.equals("application/ogg"));
  }
}
