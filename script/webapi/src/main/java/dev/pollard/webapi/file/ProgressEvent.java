package dev.pollard.webapi.file;

import dev.pollard.events.Event;
import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;

/**
 * <a href="https://xhr.spec.whatwg.org/#interface-progressevent">How far</a> a transfer has come.
 */
public final class ProgressEvent extends Event {
  private final ProgressEventInit init;

  public ProgressEvent(String type, ProgressEventInit init) {
    super(type, init);
    this.init = init;
  }

  /** Fires one. A total of 0 means that it is not known. */
  public static void fire(EventTarget target, String type, long loaded, long total) {
    ProgressEventInit init =
        ProgressEventInit.builder()
            .lengthComputable(total != 0)
            .loaded((double) loaded)
            .total((double) total)
            .build();
    Events.fire(target, new ProgressEvent(type, init));
  }

  public boolean getLengthComputable() {
    return init.getLengthComputable();
  }

  public double getLoaded() {
    return init.getLoaded();
  }

  public double getTotal() {
    return init.getTotal();
  }
}
