package dev.pollard.webapi.xhr;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.webapi.file.ProgressEvent;
import dev.pollard.webidl.internal.Global;

/** What fires progress events for one direction of a request. */
public abstract class XMLHttpRequestEventTarget extends EventTarget {
  XMLHttpRequestEventTarget(Global global) {
    TargetRules.GLOBAL.set(this, global);
  }

  /** Fires the event that says how a transfer ended, and then the one that says that it did. */
  final void fireEnd(String type, long loaded, long total) {
    ProgressEvent.fire(this, type, loaded, total);
    ProgressEvent.fire(this, "loadend", loaded, total);
  }
}
