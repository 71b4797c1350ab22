package dev.pollard.html.internal.editing;

import dev.pollard.dom.Document;
import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.List;
import java.util.Objects;

/**
 * What is on the clipboard: one blob for each format. Each top-level window has a clipboard of its
 * own in memory, and the machine's is never touched.
 */
public final class ClipboardContent {
  public static final String TEXT = "text/plain";
  public static final String HTML = "text/html";

  private static final SparseField<PlatformObject, List<Blob>> CONTENT = new SparseField<>();

  private ClipboardContent() {}

  public static List<Blob> read(Document document) {
    return Objects.requireNonNullElse(CONTENT.get(ownerFor(document)), List.of());
  }

  public static void write(Document document, List<Blob> content) {
    CONTENT.set(ownerFor(document), content);
  }

  /** The plain text among the formats, or the empty string. */
  public static String textOf(List<Blob> content) {
    return content.stream()
        .filter(blob -> blob.getType().equals(TEXT))
        .findFirst()
        .map(Blob::getText)
        .orElse("");
  }

  private static PlatformObject ownerFor(Document document) {
    Page page = Page.of(document);
    return page == null ? document : page.context().top().window();
  }
}
