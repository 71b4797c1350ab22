package dev.pollard.html.internal.messaging;

import dev.pollard.html.events.MessageEventInit;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.url.URL;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.DOMException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#window-post-message-steps">window post message
 * steps</a>.
 */
public final class WindowMessages {
  private WindowMessages() {}

  public static void postMessage(
      Window window, @Nullable Object message, WindowPostMessageOptions options) {
    postMessage(window, message, options.getTargetOrigin(), options.getTransfer());
  }

  public static void postMessage(
      Window window, @Nullable Object message, String targetOrigin, List<Object> transfer) {
    Page receiver = Page.of(window);
    Page sender = receiver.incumbent();
    Origin required = parseTargetOrigin(targetOrigin, sender);
    ClonedValue snapshot = ClonedValue.of(sender, message, transfer);
    MessageEventInit.Builder init =
        MessageEventInit.builder().origin(sender.origin().toString()).source(sender.window());
    receiver.queueTask(
        () -> {
          if (required == null || required.equals(receiver.origin())) {
            snapshot.deliver(receiver, window, init);
          }
        });
  }

  /** Null stands for any origin. */
  private static @Nullable Origin parseTargetOrigin(String targetOrigin, Page sender) {
    if (targetOrigin.equals("*")) {
      return null;
    }
    if (targetOrigin.equals("/")) {
      return sender.origin();
    }
    if (!URL.canParse(targetOrigin)) {
      throw new DOMException(
          "postMessage: the target origin \"" + targetOrigin + "\" is not a URL, \"*\" or \"/\"",
          DOMException.SYNTAX_ERROR);
    }
    return Origin.of(targetOrigin);
  }
}
