package dev.pollard.webapi.worker;

import dev.pollard.events.EventTarget;

/**
 * <a href="https://html.spec.whatwg.org/#the-workerglobalscope-common-interface">What a worker's
 * script</a> knows as {@code self}.
 */
public abstract class WorkerGlobalScope extends EventTarget {
  final WorkerEnvironment environment;
  private final WorkerLocation location;
  private final WorkerNavigator navigator;

  WorkerGlobalScope(WorkerEnvironment environment) {
    this.environment = environment;
    location = new WorkerLocation(environment);
    navigator = new WorkerNavigator(environment);
  }

  public WorkerGlobalScope getSelf() {
    return this;
  }

  public WorkerLocation getLocation() {
    return location;
  }

  public WorkerNavigator getNavigator() {
    return navigator;
  }

  public void importScripts(String... urls) {
    WorkerScripts.importScripts(environment, urls);
  }
}
