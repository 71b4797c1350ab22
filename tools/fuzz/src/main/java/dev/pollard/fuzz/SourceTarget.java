package dev.pollard.fuzz;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import dev.pollard.html.ParseOptions;
import dev.pollard.webidl.DOMException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Takes a page's bytes, which must come back unchanged, and be written or refused after edits. */
public final class SourceTarget {
  private static final ParseOptions PRESERVE = ParseOptions.builder().preserveSource(true).build();

  private SourceTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Document page = Html.parse(input, PRESERVE);
    Check.same("the bytes come back", true, Arrays.equals(input, written(page)));
    Html.inlineStyles(page);
    page.select("body :eq(1)").attr("title", "é'\"").wrap("<span></span>");
    page.select("body :eq(2)").remove();
    try {
      written(page);
    } catch (DOMException refused) {
      Check.same("only the writer refuses", DOMException.INVALID_STATE_ERROR, refused.getName());
    }
  }

  private static byte[] written(Document page) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Html.write(page, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
