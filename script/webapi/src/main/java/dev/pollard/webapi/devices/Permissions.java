package dev.pollard.webapi.devices;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.webapi.clipboard.Clipboard;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.concurrent.CompletableFuture;

/** <a href="https://w3c.github.io/permissions/">Tells a page what it may do</a>. */
public final class Permissions extends PlatformObject {
  private final Page page;

  Permissions(Page page) {
    this.page = page;
  }

  public CompletableFuture<PermissionStatus> query(PermissionDescriptor descriptor) {
    String name = descriptor.getName();
    boolean granted =
        switch (name) {
          case "clipboard-write" -> true;
          case "clipboard-read" -> Clipboard.mayRead(page);
          case "camera",
              "geolocation",
              "microphone",
              "midi",
              "notifications",
              "persistent-storage",
              "push",
              "screen-wake-lock",
              "storage-access" ->
              false;
          default ->
              throw new IllegalArgumentException("query: no permission is named \"" + name + "\"");
        };
    return CompletableFuture.completedFuture(new PermissionStatus(name, granted));
  }
}
