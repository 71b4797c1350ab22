package dev.pollard.webapi.devices;

import dev.pollard.events.EventTarget;
import dev.pollard.webidl.DOMException;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The <a href="https://w3c.github.io/mediacapture-main/">cameras and microphones</a>: none. */
public final class MediaDevices extends EventTarget {
  MediaDevices() {}

  public CompletableFuture<List<Object>> enumerateDevices() {
    return CompletableFuture.completedFuture(List.of());
  }

  public CompletableFuture<Object> getUserMedia() {
    return CompletableFuture.failedFuture(
        new DOMException(
            "getUserMedia: there is no camera or microphone", DOMException.NOT_FOUND_ERROR));
  }
}
