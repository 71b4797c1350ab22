package dev.pollard.webapi.clipboard;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.editing.ClipboardContent;
import dev.pollard.webapi.global.Navigator;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * {@code navigator.clipboard}. Permission counts as given, except to a frame of another origin than
 * the top-level page's, which may write but not read.
 */
public final class Clipboard extends EventTarget {
  private static final SparseField<Navigator, Clipboard> OF_NAVIGATOR = new SparseField<>();

  private final Page page;

  private Clipboard(Page page) {
    this.page = page;
    TargetRules.GLOBAL.set(this, page);
  }

  public static Clipboard getClipboard(Navigator navigator) {
    return OF_NAVIGATOR.getOrCreate(navigator, unused -> new Clipboard(navigator.page()));
  }

  public CompletableFuture<List<ClipboardItem>> read() {
    List<Blob> content = contentFor("read");
    return soon(content.isEmpty() ? List.of() : List.of(new ClipboardItem(content)));
  }

  public CompletableFuture<String> readText() {
    return soon(ClipboardContent.textOf(contentFor("readText")));
  }

  public CompletableFuture<@Nullable Void> write(List<ClipboardItem> items) {
    if (items.size() > 1) {
      throw refusal("write: the clipboard holds only one item");
    }
    List<CompletableFuture<Blob>> parts = new ArrayList<>();
    for (ClipboardItem item : items) {
      for (String type : item.getTypes()) {
        if (!ClipboardItem.supports(type)) {
          throw refusal("write: the type " + type + " is not supported");
        }
        parts.add(item.getType(type).thenApply(blob -> new Blob(blob.getBytes(), type)));
      }
    }
    return CompletableFuture.allOf(parts.toArray(CompletableFuture[]::new))
        .thenAccept(
            done -> {
              if (!parts.isEmpty()) {
                ClipboardContent.write(
                    page.document(), parts.stream().map(CompletableFuture::join).toList());
              }
            });
  }

  public CompletableFuture<@Nullable Void> writeText(String text) {
    return write(List.of(new ClipboardItem(List.of(new Blob(text, ClipboardContent.TEXT)))));
  }

  public static boolean mayRead(Page page) {
    return page.origin().equals(page.context().top().page().origin());
  }

  private List<Blob> contentFor(String operation) {
    if (!mayRead(page)) {
      throw refusal(operation + ": a frame of another origin may not read the clipboard");
    }
    return ClipboardContent.read(page.document());
  }

  private <T> CompletableFuture<T> soon(T value) {
    CompletableFuture<T> result = new CompletableFuture<>();
    page.queueTask(() -> result.complete(value));
    return result;
  }

  private static DOMException refusal(String message) {
    return new DOMException(message, DOMException.NOT_ALLOWED_ERROR);
  }
}
