package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.window.Location;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a document says about its window and the response that it came in. */
public final class PageMembers {
  private static final DateTimeFormatter LAST_MODIFIED =
      DateTimeFormatter.ofPattern("MM/dd/uuuu HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private PageMembers() {}

  public static @Nullable Window getDefaultView(Document document) {
    return (Window) Tree.state(document).window;
  }

  public static @Nullable Location getLocation(Document document) {
    Window window = getDefaultView(document);
    return window == null ? null : window.getLocation();
  }

  public static String getReadyState(Document document) {
    return Ascii.toLower(Readiness.of(document).name());
  }

  public static String getReferrer(Document document) {
    Environment page = Environment.of(document);
    return page == null ? "" : page.load().referrer();
  }

  public static String getDomain(Document document) {
    return DocumentOrigin.of(document).getHost();
  }

  /** Checks the value and changes nothing, as in browsers that keep each origin to itself. */
  public static void setDomain(Document document, String domain) {
    String host = getDomain(document);
    String wanted = Ascii.toLower(domain);
    boolean parentDomain = wanted.contains(".") && host.endsWith("." + wanted);
    if (Environment.of(document) == null
        || host.isEmpty()
        || !(host.equals(wanted) || parentDomain)) {
      throw new DOMException(
          "domain: \"" + domain + "\" is not a domain of this document",
          DOMException.SECURITY_ERROR);
    }
  }

  /** In UTC, which is the time zone of every page. */
  public static String getLastModified(Document document) {
    Environment page = Environment.of(document);
    FetchResponse response = page == null ? null : page.load().response();
    String header = response == null ? null : response.headers().get("Last-Modified");
    Instant modified = header == null ? null : parseHttpDate(header);
    if (modified == null) {
      modified =
          Tree.state(document).global instanceof Environment maker
              ? Instant.ofEpochMilli(maker.host().currentTimeMillis())
              : Instant.now();
    }
    return LAST_MODIFIED.format(modified);
  }

  private static @Nullable Instant parseHttpDate(String header) {
    try {
      return DateTimeFormatter.RFC_1123_DATE_TIME.parse(header, Instant::from);
    } catch (DateTimeParseException e) {
      return null;
    }
  }

  public static boolean getHidden(Document document) {
    Environment page = Environment.of(document);
    return page == null || page.load().presence().isHidden();
  }

  public static String getVisibilityState(Document document) {
    return getHidden(document) ? "hidden" : "visible";
  }
}
