package dev.pollard.webapi.worker;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.events.ErrorEvent;
import dev.pollard.html.events.ErrorEventInit;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.messaging.MessagePort;
import dev.pollard.html.internal.messaging.StructuredSerializeOptions;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.webidl.DOMException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#dedicated-workers-and-the-worker-interface">owner's
 * side</a> of a worker.
 */
public final class Worker extends EventTarget {
  private final Environment owner;
  private final WorkerEnvironment inside;
  private final MessagePort port;
  private boolean terminated;

  public Worker(Environment owner, String scriptUrl, WorkerOptions options) {
    UrlRecord url = owner.parseUrl(scriptUrl);
    if (url == null) {
      throw new DOMException(
          "Worker: \"" + scriptUrl + "\" is not a URL", DOMException.SYNTAX_ERROR);
    }
    if (isForeign(url, owner)) {
      // The standard only fires an error, but libraries catch this to fall back on a blob.
      throw new DOMException(
          "Worker: the script at "
              + url.withoutCredentials()
              + " is not of the origin "
              + owner.origin(),
          DOMException.SECURITY_ERROR);
    }
    this.owner = owner;
    // On a virtual clock too, a worker's time origin must come after its owner's.
    owner.loop().clock().pass(1);
    inside = new WorkerEnvironment(owner, this, url, options);
    port = inside.outerPort();
    TargetRules.GLOBAL.set(this, owner);
    port.startFor(this);
    WorkerScripts.start(inside);
  }

  /** An owner with an opaque origin, such as a worker made from data, gets only the error event. */
  private static boolean isForeign(UrlRecord url, Environment owner) {
    return switch (url.scheme()) {
      case "about", "blob", "data" -> false;
      case "file" -> !owner.fetchClient().url().scheme().equals("file");
      default -> !owner.origin().isOpaque() && !owner.origin().equals(Origin.of(url.href()));
    };
  }

  public void postMessage(@Nullable Object message, List<Object> transfer) {
    port.postMessage(message, transfer);
  }

  public void postMessage(@Nullable Object message, StructuredSerializeOptions options) {
    port.postMessage(message, options);
  }

  /** Also drops the messages that the worker has sent and that have not arrived yet. */
  public void terminate() {
    terminated = true;
    port.close();
    inside.end();
  }

  void failedToLoad() {
    inside.end();
    tellOwner(() -> Events.fire(this, "error"));
  }

  /** The value that was thrown stays in the worker's realm. */
  void threw(ScriptException exception, ErrorEventInit event) {
    ErrorEventInit init = event.toBuilder().error(null).build();
    tellOwner(
        () -> {
          if (Events.fire(this, new ErrorEvent("error", init))) {
            owner.reports().report(exception, init);
          }
        });
  }

  private void tellOwner(Runnable steps) {
    owner.queueTask(
        () -> {
          if (!terminated) {
            steps.run();
          }
        });
  }
}
