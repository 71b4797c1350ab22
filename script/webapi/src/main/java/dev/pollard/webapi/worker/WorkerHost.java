package dev.pollard.webapi.worker;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.browsing.EnvironmentHost;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.html.internal.engine.WindowProxy;
import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/** A worker as its script realm sees it. Nothing that is exposed to one asks for a document. */
final class WorkerHost extends EnvironmentHost {
  private final WorkerEnvironment environment;
  private final boolean secure;

  WorkerHost(WorkerEnvironment environment, boolean secure) {
    this.environment = environment;
    this.secure = secure;
  }

  @Override
  public Environment global() {
    return environment;
  }

  @Override
  public PlatformObject window() {
    return environment.globalTarget();
  }

  @Override
  public boolean isWorker() {
    return true;
  }

  @Override
  public boolean isSecureContext() {
    return secure;
  }

  @Override
  public boolean isRoot() {
    return false;
  }

  @Override
  public PlatformObject document() {
    throw new IllegalStateException("A worker has no document");
  }

  @Override
  public WindowProxy windowProxy() {
    throw new IllegalStateException("A worker has no window");
  }

  @Override
  public @Nullable RealmHost ownerOf(PlatformObject object) {
    return null;
  }

  @Override
  public @Nullable RealmHost frame(int index) {
    return null;
  }

  @Override
  public @Nullable RealmHost frame(String name) {
    return null;
  }

  @Override
  public @Nullable Object namedObject(String name) {
    return null;
  }
}
