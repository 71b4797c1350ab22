package dev.pollard.script;

import com.oracle.truffle.js.runtime.JSRealm;
import dev.pollard.html.internal.engine.Agent;
import dev.pollard.html.internal.engine.ElementReactions;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.script.binding.BoundRealm;
import dev.pollard.script.binding.ScriptStack;
import dev.pollard.script.binding.Shared;
import org.jspecify.annotations.Nullable;

/** One GraalJS context. Its first realm goes to the first window, and later ones get children. */
final class GraalAgent implements Agent {
  private final ScriptStack stack;
  private final Shared shared;
  private final Scripts scripts;
  private @Nullable JSRealm unused;

  GraalAgent(ScriptStack stack, JSRealm main, Shared shared, Scripts scripts) {
    this.stack = stack;
    this.unused = main;
    this.shared = shared;
    this.scripts = scripts;
  }

  @Override
  public Realm newRealm(RealmHost host) {
    JSRealm js = unused == null ? stack.newChildRealm() : unused;
    unused = null;
    return new GraalRealm(this, BoundRealm.bind(js, host, stack, shared), scripts);
  }

  @Override
  public void queueMicrotask(Runnable task) {
    stack.queueMicrotask(task);
  }

  @Override
  public void performMicrotaskCheckpoint() {
    stack.performMicrotaskCheckpoint();
  }

  @Override
  public void afterMicrotasks(Runnable steps) {
    stack.afterMicrotasks(steps);
  }

  @Override
  public void checkLimits() {
    stack.checkNotStopped();
  }

  @Override
  public boolean isRunningScript() {
    return stack.isRunningScript();
  }

  @Override
  public @Nullable RealmHost entry() {
    return stack.entry();
  }

  @Override
  public @Nullable RealmHost incumbent() {
    return stack.incumbent();
  }

  @Override
  public @Nullable RealmHost originOf(Throwable exception) {
    return stack.originOf(exception);
  }

  @Override
  public void setElementReactions(ElementReactions reactions) {
    stack.setElementReactions(reactions);
  }

  @Override
  public void close() {
    stack.close();
  }
}
