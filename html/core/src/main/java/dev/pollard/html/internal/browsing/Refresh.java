package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A <a href="https://html.spec.whatwg.org/#shared-declarative-refresh-steps">declarative
 * refresh</a>, from a {@code <meta>} or a header.
 */
record Refresh(double seconds, UrlRecord url) {
  private static final SparseField<Document, Refresh> DECLARED = new SparseField<>();

  /** A later refresh is a reload or a sign-out, and no redirect that a caller would wait for. */
  private static final int LONGEST_REDIRECT_SECONDS = 10;

  private static final Pattern SYNTAX =
      Pattern.compile(
          "\\s*+(?=[\\d.])(\\d*+)[\\d.]*+(?:(?=[\\s;,])\\s*+[;,]?+\\s*+(?:url\\s*+=\\s*+)?+(.*))?",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  /** Only a document's first counts. */
  static void declare(Page page, String value) {
    Document document = page.document();
    Matcher parts = SYNTAX.matcher(value);
    if (DECLARED.get(document) != null || page.isSandboxed(Sandbox.SCRIPTS) || !parts.matches()) {
      return;
    }
    String target = unquote(Objects.requireNonNullElse(parts.group(2), ""));
    UrlRecord url =
        target.isEmpty() ? DocumentURLs.url(document) : DocumentURLs.parse(document, target);
    if (url != null && !url.scheme().equals("javascript")) {
      DECLARED.set(document, new Refresh(Double.parseDouble("0" + parts.group(1)), url));
      if (page.load().isFinished()) {
        start(page);
      }
    }
  }

  private static String unquote(String text) {
    if (!text.startsWith("\"") && !text.startsWith("'")) {
      return text;
    }
    int end = text.indexOf(text.charAt(0), 1);
    return text.substring(1, end < 0 ? text.length() : end);
  }

  /** Starts the countdown of a page that has loaded, if it declared a refresh. */
  static void start(Page page) {
    Refresh refresh = DECLARED.get(page.document());
    if (refresh == null) {
      return;
    }
    String description = "refresh to " + refresh.url.withoutCredentials();
    if (refresh.seconds <= LONGEST_REDIRECT_SECONDS) {
      page.schedule(refresh.seconds * 1000, description, () -> refresh.navigate(page));
    } else {
      page.loop()
          .scheduleDistant(page, refresh.seconds * 1000, description, () -> refresh.navigate(page));
    }
  }

  private void navigate(Page page) {
    page.context().navigation().navigate(url, page, /* replace= */ true);
  }
}
