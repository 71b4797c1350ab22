package dev.pollard.html.internal.images;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.webidl.DOMException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An image's <a href="https://html.spec.whatwg.org/#dom-img-decode">{@code decode()}</a>. */
public final class ImageDecode {
  private ImageDecode() {}

  public static CompletableFuture<@Nullable Void> decode(Element image) {
    Page page = Page.of(image);
    if (page == null) {
      throw failure(image);
    }
    CompletableFuture<@Nullable Void> decoded = new CompletableFuture<>();
    Consumer<Boolean> settle =
        loaded -> {
          if (loaded) {
            decoded.complete(null);
          } else {
            decoded.completeExceptionally(failure(image));
          }
        };
    ImageRequest atCall = ImageRequest.current(image);
    // A script may set the first source just after the call.
    page.queueMicrotask(
        () -> {
          ImageRequest request = atCall != null ? atCall : ImageRequest.current(image);
          if (request == null) {
            settle.accept(false);
          } else {
            var unused =
                request.load().thenAccept(loaded -> page.queueTask(() -> settle.accept(loaded)));
          }
        });
    return decoded;
  }

  private static DOMException failure(Element image) {
    return new DOMException(
        "decode: " + image + " did not load a picture", DOMException.ENCODING_ERROR);
  }
}
