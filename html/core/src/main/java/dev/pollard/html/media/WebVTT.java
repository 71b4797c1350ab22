package dev.pollard.html.media;

import dev.pollard.webidl.DOMException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * A parsed WebVTT file. Parsing needs no document and no window.
 *
 * <pre>{@code
 * for (VTTCue cue : WebVTT.parse(Path.of("captions.vtt")).getCues()) {
 *   System.out.println(cue.getStartTime() + " " + cue.getPlainText());
 * }
 * }</pre>
 *
 * <p>As in a browser, a cue or a setting that is malformed is skipped and the rest is kept.
 *
 * @see <a href="https://w3c.github.io/webvtt/">WebVTT</a>
 */
public final class WebVTT {
  private final List<VTTCue> cues;
  private final List<VTTRegion> regions;
  private final List<String> styleSheets;

  WebVTT(List<VTTCue> cues, Collection<VTTRegion> regions, List<String> styleSheets) {
    this.cues = List.copyOf(cues);
    this.regions = List.copyOf(regions);
    this.styleSheets = List.copyOf(styleSheets);
  }

  /**
   * Parses a file's text.
   *
   * @throws DOMException {@code SyntaxError} if it does not start with {@code WEBVTT}
   */
  public static WebVTT parse(String text) {
    return new WebVTTParser(text).parse();
  }

  /** Reads the stream to its end as UTF-8, which WebVTT always is, and leaves it open. */
  public static WebVTT parse(InputStream input) throws IOException {
    return parse(new String(input.readAllBytes(), StandardCharsets.UTF_8));
  }

  /** Reads a file as UTF-8, which WebVTT always is. */
  public static WebVTT parse(Path file) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      return parse(input);
    }
  }

  /** The cues, in the file's order. */
  public List<VTTCue> getCues() {
    return cues;
  }

  /** The regions. Of several with one id, only the last is kept. */
  public List<VTTRegion> getRegions() {
    return regions;
  }

  /** The CSS text of each {@code STYLE} block. */
  public List<String> getStyleSheets() {
    return styleSheets;
  }
}
