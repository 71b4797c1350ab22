package dev.pollard.webapi.devices;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://w3c.github.io/geolocation/">Asks for the position</a>, and is always refused.
 */
public final class Geolocation extends PlatformObject {
  private final Page page;
  private final Set<Integer> watches = new HashSet<>();
  private int lastWatch;

  Geolocation(Page page) {
    this.page = page;
  }

  public void getCurrentPosition(Object onSuccess, @Nullable PositionErrorCallback onError) {
    if (onError != null) {
      page.queueTask(() -> onError.accept(new GeolocationPositionError()));
    }
  }

  public int watchPosition(Object onSuccess, @Nullable PositionErrorCallback onError) {
    int watch = ++lastWatch;
    watches.add(watch);
    getCurrentPosition(
        onSuccess,
        error -> {
          if (watches.remove(watch) && onError != null) {
            onError.accept(error);
          }
        });
    return watch;
  }

  public void clearWatch(int watch) {
    watches.remove(watch);
  }
}
