package dev.pollard.html.media;

import dev.pollard.html.internal.vtt.Timestamps;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The <a href="https://w3c.github.io/webvtt/#webvtt-parser-algorithm">WebVTT parser</a>. */
final class WebVTTParser {
  private static final String ARROW = "-->";
  private static final Pattern SIGNATURE = Pattern.compile("\uFEFF?WEBVTT(?:[ \t]|\\z)");
  private static final Pattern TIMINGS =
      Pattern.compile("[ \t\f]*+(%1$s)[ \t\f]*+-->[ \t\f]*+(%1$s)".formatted(Timestamps.SYNTAX));

  private final List<String> lines;
  private final List<VTTCue> cues = new ArrayList<>();
  private final Map<String, VTTRegion> regions = new LinkedHashMap<>();
  private final List<String> styleSheets = new ArrayList<>();
  private int next = 1;

  WebVTTParser(String text) {
    lines = text.replace('\0', '\uFFFD').lines().toList();
  }

  WebVTT parse() {
    if (lines.isEmpty() || !SIGNATURE.matcher(lines.get(0)).lookingAt()) {
      throw new DOMException(
          "WebVTT.parse: line 1 does not start with the word WEBVTT", DOMException.SYNTAX_ERROR);
    }
    restOfBlock();
    while (next < lines.size()) {
      block();
    }
    return new WebVTT(cues, regions.values(), styleSheets);
  }

  private void block() {
    String first = lines.get(next++);
    if (first.isEmpty()) {
      return;
    }
    if (first.contains(ARROW)) {
      cue("", first);
    } else if (next < lines.size() && lines.get(next).contains(ARROW)) {
      cue(first, lines.get(next++));
    } else {
      String body = restOfBlock();
      if (cues.isEmpty() && !body.isEmpty()) {
        definition(first, body);
      }
    }
  }

  /** The lines up to an empty one or the next cue's timings. */
  private String restOfBlock() {
    int start = next;
    while (next < lines.size() && !lines.get(next).isEmpty() && !lines.get(next).contains(ARROW)) {
      next++;
    }
    return String.join("\n", lines.subList(start, next));
  }

  private void cue(String id, String timingsLine) {
    String text = restOfBlock();
    Matcher timings = TIMINGS.matcher(timingsLine);
    if (!timings.lookingAt()) {
      return;
    }
    double start = Timestamps.parse(timings.group(1));
    if (Double.isFinite(start)) {
      VTTCue cue = new VTTCue(start, Timestamps.parse(timings.group(2)), text);
      cue.setId(id);
      WebVTTSettings.applyToCue(timingsLine.substring(timings.end()), cue, regions);
      cues.add(cue);
    }
  }

  private void definition(String heading, String body) {
    if (isHeading(heading, "STYLE")) {
      styleSheets.add(body);
    } else if (isHeading(heading, "REGION")) {
      VTTRegion region = WebVTTSettings.parseRegion(body);
      regions.put(region.getId(), region);
    }
  }

  private static boolean isHeading(String line, String word) {
    return line.startsWith(word) && Ascii.isBlank(line.substring(word.length()));
  }
}
