package dev.pollard.webapi.clipboard;

import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.editing.ClipboardContent;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One thing on the clipboard, in several formats. */
public final class ClipboardItem extends PlatformObject {
  private static final String CUSTOM_PREFIX = "web ";
  private static final Set<String> STANDARD_TYPES =
      Set.of(ClipboardContent.TEXT, ClipboardContent.HTML, "image/png", "image/svg+xml");

  private final Map<String, CompletableFuture<Blob>> formats = new LinkedHashMap<>();

  /** Each value is a string, a blob or a promise for one of them. */
  public ClipboardItem(Realm realm, Map<String, @Nullable Object> values) {
    if (values.isEmpty()) {
      throw new IllegalArgumentException("ClipboardItem: there is no format");
    }
    values.forEach(
        (type, value) ->
            formats.put(
                type,
                realm
                    .toFuture(value)
                    .thenApply(
                        data ->
                            data instanceof Blob blob
                                ? blob
                                : new Blob(realm.toDomString(data), type))));
  }

  ClipboardItem(List<Blob> content) {
    content.forEach(blob -> formats.put(blob.getType(), CompletableFuture.completedFuture(blob)));
  }

  public static boolean supports(String type) {
    return STANDARD_TYPES.contains(type)
        || (type.startsWith(CUSTOM_PREFIX)
            && MimeType.parse(type.substring(CUSTOM_PREFIX.length())) != null);
  }

  public List<String> getTypes() {
    return List.copyOf(formats.keySet());
  }

  public CompletableFuture<Blob> getType(String type) {
    CompletableFuture<Blob> format = formats.get(type);
    if (format == null) {
      throw new DOMException("getType: the item has no " + type, DOMException.NOT_FOUND_ERROR);
    }
    return format.copy();
  }
}
