package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.fetch.FetchResponse;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a document says about the request and the response that it came from. */
public final class DocumentSource {
  private static final DateTimeFormatter LAST_MODIFIED =
      DateTimeFormatter.ofPattern("MM/dd/uuuu HH:mm:ss", Locale.ROOT);

  private DocumentSource() {}

  public static String getReferrer(Document document) {
    Page page = Page.of(document);
    return page == null ? "" : page.load().referrer();
  }

  /** In the time zone of the document's window, or in UTC if it has none. */
  public static String getLastModified(Document document) {
    Page page = Page.of(document);
    FetchResponse response = page == null ? null : page.load().response();
    String header = response == null ? null : response.headers().get("Last-Modified");
    Instant modified = header == null ? null : parseHttpDate(header);
    Page maker = Tree.state(document).global instanceof Page global ? global : null;
    if (modified == null) {
      modified =
          maker == null ? Instant.now() : Instant.ofEpochMilli(maker.host().currentTimeMillis());
    }
    return LAST_MODIFIED.format(
        modified.atZone(maker == null ? ZoneOffset.UTC : maker.options().getTimeZone()));
  }

  private static @Nullable Instant parseHttpDate(String header) {
    try {
      return DateTimeFormatter.RFC_1123_DATE_TIME.parse(header, Instant::from);
    } catch (DateTimeParseException e) {
      return null;
    }
  }
}
