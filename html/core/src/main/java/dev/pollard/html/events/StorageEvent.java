package dev.pollard.html.events;

import dev.pollard.events.Event;
import dev.pollard.events.internal.Events;
import dev.pollard.storage.Storage;
import org.jspecify.annotations.Nullable;

/** Fired at a window as {@code storage} when another window has changed storage that they share. */
public final class StorageEvent extends Event {
  private StorageEventInit init;

  /** Makes an event whose members all have their defaults. */
  public StorageEvent(String type) {
    this(type, StorageEventInit.DEFAULT);
  }

  /** Makes an event with the members of {@code init}. */
  public StorageEvent(String type, StorageEventInit init) {
    super(type, init);
    this.init = init;
  }

  /** The key that changed, or null if all were cleared. */
  public @Nullable String getKey() {
    return init.getKey();
  }

  /** The value before, or null if the key is new. */
  public @Nullable String getOldValue() {
    return init.getOldValue();
  }

  /** The value now, or null if the key was removed. */
  public @Nullable String getNewValue() {
    return init.getNewValue();
  }

  /** The URL of the page that made the change; empty if it was made outside any window. */
  public String getUrl() {
    return init.getUrl();
  }

  /** The receiving window's local or session storage. */
  public @Nullable Storage getStorageArea() {
    return init.getStorageArea();
  }

  /** Readies an event from {@code createEvent}. It does nothing during dispatch. */
  public void initStorageEvent(
      String type,
      boolean bubbles,
      boolean cancelable,
      @Nullable String key,
      @Nullable String oldValue,
      @Nullable String newValue,
      String url,
      @Nullable Storage storageArea) {
    if (!Events.isDispatching(this)) {
      initEvent(type, bubbles, cancelable);
      init =
          StorageEventInit.builder()
              .key(key)
              .oldValue(oldValue)
              .newValue(newValue)
              .url(url)
              .storageArea(storageArea)
              .build();
    }
  }
}
