package dev.pollard.fuzz;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import dev.pollard.html.media.WebVTT;
import java.util.List;

/** Takes what follows the signature of a WebVTT file. */
public final class WebVttTarget {
  private WebVttTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = Check.text(input);
    Document owner = Html.parse("");
    // The second file gets the input to the cue text parser without a valid timing line in it.
    for (String start : List.of("WEBVTT\n", "WEBVTT\n\n00:01.000 --> 00:02.000 ")) {
      WebVTT.parse(start + text).getCues().forEach(cue -> cue.getCueAsHTML(owner));
    }
  }
}
