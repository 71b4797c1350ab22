package dev.pollard.html.media;

import dev.pollard.html.internal.vtt.CueTextParser;
import java.util.List;

/** Collects the words of a cue's text. */
final class CuePlainText implements CueTextParser.Sink {
  private final StringBuilder words = new StringBuilder();
  private int openAnnotations;

  static String of(String cueText) {
    CuePlainText sink = new CuePlainText();
    CueTextParser.parse(cueText, sink);
    return sink.words.toString();
  }

  @Override
  public void text(String text) {
    if (openAnnotations == 0) {
      words.append(text);
    }
  }

  @Override
  public void open(String tag, List<String> classes, String annotation) {
    openAnnotations += tag.equals("rt") ? 1 : 0;
  }

  @Override
  public void close(String tag) {
    openAnnotations -= tag.equals("rt") ? 1 : 0;
  }

  @Override
  public void timestamp(String timestamp) {}
}
