package dev.pollard.html.internal.vtt;

import dev.pollard.html.internal.microsyntax.CharacterReferences;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The <a href="https://w3c.github.io/webvtt/#cue-text-parsing-rules">cue text parsing rules</a>.
 * They report to a sink, so that they need no tree.
 */
public final class CueTextParser {
  /** Hears of a cue's nodes in order. Spans that are open at the end are not closed. */
  public interface Sink {
    void text(String text);

    /**
     * @param tag c, i, b, u, ruby, rt, v or lang
     * @param annotation the voice of a v or the language of a lang
     */
    void open(String tag, List<String> classes, String annotation);

    void close(String tag);

    void timestamp(String timestamp);
  }

  private static final Set<String> TAGS = Set.of("c", "i", "b", "u", "ruby", "rt", "v", "lang");
  private static final Pattern TIMESTAMP = Pattern.compile(Timestamps.SYNTAX);

  private final Sink sink;
  private final Deque<String> open = new ArrayDeque<>();

  private CueTextParser(Sink sink) {
    this.sink = sink;
  }

  public static void parse(String text, Sink sink) {
    CueTextParser parser = new CueTextParser(sink);
    int position = 0;
    while (position < text.length()) {
      boolean tag = text.charAt(position) == '<';
      int found = text.indexOf(tag ? '>' : '<', position);
      int end = found < 0 ? text.length() : found;
      if (tag) {
        parser.tag(text.substring(position + 1, end));
      } else {
        sink.text(CharacterReferences.decode(text.substring(position, end)));
      }
      position = tag ? end + 1 : end;
    }
  }

  private void tag(String content) {
    if (content.startsWith("/")) {
      endTag(content.substring(1));
    } else if (TIMESTAMP.matcher(content).matches()) {
      sink.timestamp(Timestamps.withHours(content));
    } else {
      startTag(content);
    }
  }

  private void startTag(String content) {
    int space = 0;
    while (space < content.length() && " \t\n\f".indexOf(content.charAt(space)) < 0) {
      space++;
    }
    String[] names = content.substring(0, space).split("\\.", -1);
    String tag = names[0];
    if (TAGS.contains(tag) && (!tag.equals("rt") || "ruby".equals(open.peek()))) {
      open.push(tag);
      sink.open(
          tag,
          Arrays.stream(names).skip(1).filter(name -> !name.isEmpty()).toList(),
          Ascii.stripAndCollapse(CharacterReferences.decode(content.substring(space))));
    }
  }

  private void endTag(String tag) {
    if (tag.equals("ruby") && "rt".equals(open.peek())) {
      sink.close(open.pop());
    }
    if (tag.equals(open.peek())) {
      sink.close(open.pop());
    }
  }
}
