package dev.pollard.wpt;

import dev.pollard.html.media.MediaCatalog;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The durations of the clips in WPT's {@code media} folder, from their MP4 or Ogg headers. */
final class SampleMedia implements MediaCatalog {
  private static final Pattern CLIP = Pattern.compile("/media/([\\w-]+)\\.(?:mp[34]|og[av]|webm)");
  private static final Map<String, Integer> MILLIS =
      Map.ofEntries(
          Map.entry("2x2-green", 182),
          Map.entry("A4", 3_065),
          Map.entry("counting", 9_828),
          Map.entry("green-at-15", 30_000),
          Map.entry("movie_300", 300_140),
          Map.entry("movie_5", 5_153),
          Map.entry("sound_0", 50),
          Map.entry("sound_5", 5_000),
          Map.entry("test", 6_027),
          Map.entry("test-1s", 1_030),
          Map.entry("white", 10_000));

  @Override
  public @Nullable Duration getDuration(String url) {
    Matcher clip = CLIP.matcher(url);
    Integer millis = clip.find() ? MILLIS.get(clip.group(1)) : null;
    return millis == null ? null : Duration.ofMillis(millis);
  }
}
