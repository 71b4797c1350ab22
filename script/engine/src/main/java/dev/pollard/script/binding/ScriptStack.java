package dev.pollard.script.binding;

import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameInstance;
import com.oracle.truffle.js.nodes.function.AbstractFunctionRootNode;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.JSFrameUtil;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import dev.pollard.html.internal.engine.ElementReactions;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.html.scripting.ScriptLimits;
import dev.pollard.webidl.RangeError;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.jspecify.annotations.Nullable;

/**
 * The one way from Java into script, for all the realms of an agent. It enters GraalJS, applies the
 * limits, translates exceptions, and runs microtasks when the last script returns.
 */
public final class ScriptStack {
  private final Context context;
  private final JSRealm main;
  private final ScriptLimits limits;
  private final TimeLimit time;
  private final CallDepth calls;
  private final Microtasks microtasks;
  private final IdentityHashMap<PlatformObject, Wrapper> borrowed = new IdentityHashMap<>();
  private final Counterparts counterparts = new Counterparts();
  private final Counterparts origins = new Counterparts();
  private @Nullable ElementReactions elementReactions;
  private @Nullable BoundRealm entry;

  /** How many entries of any kind are open. */
  private int entries;

  /** How many of them count as running script. */
  private int depth;

  private boolean closed;

  /** Must be called inside the context, whose first realm is {@code main}. */
  public ScriptStack(Context context, JSRealm main, ScriptLimits limits) {
    this.context = context;
    this.main = main;
    this.limits = limits;
    this.time = new TimeLimit(limits.getMaxTime(), main.getEnv());
    this.calls = new CallDepth(limits.getMaxCallDepth());
    this.microtasks = new Microtasks(main, limits.getMaxMicrotasks());
  }

  /** Runs steps that may run script, and then microtasks if no other script is running. */
  public <T extends @Nullable Object> T enter(BoundRealm realm, Supplier<T> steps) {
    if (depth >= limits.getMaxCallbackDepth()) {
      throw new RangeError(
          "Callbacks are nested more than " + limits.getMaxCallbackDepth() + " deep");
    }
    JSRealm outer = open(realm.js());
    BoundRealm outerEntry = entry;
    entry = realm;
    try {
      depth++;
      try {
        T result = steps.get();
        checkNotStopped();
        return result;
      } catch (RuntimeException | StackOverflowError e) {
        RuntimeException thrown = translate(realm, e);
        origins.put(thrown, realm);
        throw thrown;
      } finally {
        depth--;
        entry = outerEntry;
        drainMicrotasks();
      }
    } finally {
      leave(outer);
    }
  }

  /** The same, for steps with no result. */
  public void enter(BoundRealm realm, Runnable steps) {
    enter(realm, returningTrue(steps));
  }

  /** Runs steps that need a realm but are no script, so that no microtasks follow them. */
  public <T extends @Nullable Object> T enterQuietly(BoundRealm realm, Supplier<T> steps) {
    JSRealm outer = open(realm.js());
    try {
      microtasks.markDue();
      return steps.get();
    } catch (RuntimeException | StackOverflowError e) {
      throw translate(realm, e);
    } finally {
      leave(outer);
    }
  }

  /** The same, for steps with no result. */
  public void enterQuietly(BoundRealm realm, Runnable steps) {
    enterQuietly(realm, returningTrue(steps));
  }

  /** Makes another realm, with nothing but JavaScript's built-ins. */
  public JSRealm newChildRealm() {
    JSRealm outer = open(main);
    try {
      return main.createChildRealm();
    } finally {
      leave(outer);
    }
  }

  /** Queues a task in order with promise reactions. */
  public void queueMicrotask(Runnable task) {
    if (!closed) {
      microtasks.add(task);
    }
  }

  /** Runs the steps once, at the end of the next checkpoint. */
  public void afterMicrotasks(Runnable steps) {
    microtasks.addLastSteps(steps);
  }

  /** Runs microtasks, unless script or a checkpoint is running. */
  public void performMicrotaskCheckpoint() {
    if (!closed && depth == 0 && microtasks.isDue()) {
      JSRealm outer = open(main);
      try {
        drainMicrotasks();
      } finally {
        leave(outer);
      }
    }
  }

  /** Whether any script is running. */
  public boolean isRunningScript() {
    return depth > 0 || microtasks.isRunningReaction();
  }

  /** The window of the innermost script or callback that Java started. */
  public @Nullable RealmHost entry() {
    return entry == null ? incumbent() : entry.host();
  }

  /** The window of the innermost function that is written in JavaScript. */
  public @Nullable RealmHost incumbent() {
    BoundRealm found =
        entries == 0 ? null : Truffle.getRuntime().iterateFrames(ScriptStack::authorOf);
    BoundRealm incumbent = found == null ? entry : found;
    return incumbent == null ? null : incumbent.host();
  }

  /** The window of the script or callback that an exception came out of, or null. */
  public @Nullable RealmHost originOf(Throwable exception) {
    return origins.get(exception) instanceof BoundRealm realm ? realm.host() : null;
  }

  /** Brackets {@code [CEReactions]} members from now on. */
  public void setElementReactions(ElementReactions reactions) {
    elementReactions = reactions;
  }

  /** Whether the agent has been closed. */
  public boolean isClosed() {
    return closed;
  }

  /** Frees the context, now or when the running script returns. */
  public void close() {
    if (!closed) {
      closed = true;
      if (entries == 0) {
        dispose();
      }
    }
  }

  /** Throws again if Java code on the way out caught the exception that stops the script. */
  public void checkNotStopped() {
    time.check();
  }

  @Nullable ElementReactions elementReactions() {
    return elementReactions;
  }

  /** The wrappers of objects that another agent wrapped first. */
  IdentityHashMap<PlatformObject, Wrapper> borrowed() {
    return borrowed;
  }

  CallDepth calls() {
    return calls;
  }

  Counterparts counterparts() {
    return counterparts;
  }

  private JSRealm open(JSRealm realm) {
    if (closed && entries == 0) {
      throw new IllegalStateException("The window is closed");
    }
    checkNotStopped();
    context.enter();
    if (entries++ == 0) {
      time.start();
    }
    return main.enterRealm(null, realm);
  }

  private void leave(JSRealm outer) {
    main.leaveRealm(null, outer);
    if (--entries == 0) {
      time.finish();
    }
    context.leave();
    if (entries == 0 && closed) {
      dispose();
    }
  }

  private void drainMicrotasks() {
    if (depth == 0) {
      try {
        microtasks.drain(time.isOverdue() || closed);
      } finally {
        time.check();
      }
    }
  }

  private void dispose() {
    time.release();
    borrowed.clear();
    context.close();
  }

  private RuntimeException translate(BoundRealm realm, Throwable thrown) {
    time.check();
    if (thrown instanceof GraalJSException exception) {
      return Exceptions.toJava(realm, exception);
    } else if (thrown instanceof Mismatch) {
      return Exceptions.toJava(realm, Errors.createTypeError("The value " + thrown.getMessage()));
    }
    return thrown instanceof RuntimeException exception
        ? exception
        : Exceptions.toJava(realm, Errors.createRangeErrorStackOverflow());
  }

  private static @Nullable BoundRealm authorOf(FrameInstance instance) {
    if (!(instance.getCallTarget() instanceof RootCallTarget target)
        || !(target.getRootNode() instanceof AbstractFunctionRootNode)) {
      return null;
    }
    JSFunctionObject function =
        JSFrameUtil.getFunctionObject(instance.getFrame(FrameInstance.FrameAccess.READ_ONLY));
    return function.getFunctionData().isBuiltin() ? null : BoundRealm.of(function.getRealm());
  }

  private static Supplier<Boolean> returningTrue(Runnable steps) {
    return () -> {
      steps.run();
      return true;
    };
  }
}
