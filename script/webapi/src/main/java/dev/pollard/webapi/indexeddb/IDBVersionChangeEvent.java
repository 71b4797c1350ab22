package dev.pollard.webapi.indexeddb;

import dev.pollard.events.Event;
import org.jspecify.annotations.Nullable;

/** Tells of an upgrade, or of a deletion if it has no new version. */
public final class IDBVersionChangeEvent extends Event {
  private final IDBVersionChangeEventInit init;

  public IDBVersionChangeEvent(String type, IDBVersionChangeEventInit init) {
    super(type, init);
    this.init = init;
  }

  IDBVersionChangeEvent(String type, long oldVersion, @Nullable Long newVersion) {
    this(
        type,
        IDBVersionChangeEventInit.builder().oldVersion(oldVersion).newVersion(newVersion).build());
  }

  public long getOldVersion() {
    return init.getOldVersion();
  }

  public @Nullable Long getNewVersion() {
    return init.getNewVersion();
  }
}
