package dev.pollard.webapi.xhr;

import dev.pollard.events.internal.Events;
import dev.pollard.webapi.file.ProgressEvent;
import dev.pollard.webidl.internal.Global;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reports on the sending of a request's body. */
public final class XMLHttpRequestUpload extends XMLHttpRequestEventTarget {
  private static final List<String> EVENTS =
      List.of("loadstart", "progress", "abort", "error", "load", "timeout", "loadend");

  private boolean underWay;
  private int size;

  XMLHttpRequestUpload(Global global) {
    super(global);
  }

  boolean isWatched() {
    return EVENTS.stream().anyMatch(type -> Events.hasListener(this, type));
  }

  /** Notes a new request, with the body to report on or null. */
  void expect(byte @Nullable [] body) {
    underWay = body != null;
    size = body == null ? 0 : body.length;
  }

  void start() {
    if (underWay) {
      ProgressEvent.fire(this, "loadstart", 0, size);
    }
  }

  void succeed() {
    if (underWay) {
      underWay = false;
      ProgressEvent.fire(this, "progress", size, size);
      fireEnd("load", size, size);
    }
  }

  void fail(String type) {
    if (underWay) {
      underWay = false;
      fireEnd(type, 0, 0);
    }
  }
}
