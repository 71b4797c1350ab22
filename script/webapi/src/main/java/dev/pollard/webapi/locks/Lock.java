package dev.pollard.webapi.locks;

import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A lock that is held or waited for. */
public final class Lock extends PlatformObject {
  final LockManager owner;
  final ScriptValue callback;

  /** What {@code request} returned. */
  final CompletableFuture<@Nullable Object> result = new CompletableFuture<>();

  /** Run once the callback starts, after which the request can no longer be aborted. */
  Runnable ignoreSignal = () -> {};

  private final String name;
  private final String mode;

  Lock(LockManager owner, String name, String mode, ScriptValue callback) {
    this.owner = owner;
    this.name = name;
    this.mode = mode;
    this.callback = callback;
  }

  public String getName() {
    return name;
  }

  public String getMode() {
    return mode;
  }

  boolean isShared() {
    return mode.equals("shared");
  }
}
