package dev.pollard.script.binding;

import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.js.nodes.function.AbstractFunctionRootNode;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import dev.pollard.html.internal.engine.AgentSettings;
import dev.pollard.html.internal.engine.ElementReactions;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.html.scripting.ScriptLimitException;
import dev.pollard.html.scripting.ScriptLimits;
import dev.pollard.script.limits.CallDepth;
import dev.pollard.script.limits.ScriptGuard;
import dev.pollard.vendor.graaljs.Activation;
import dev.pollard.vendor.graaljs.CallStack;
import dev.pollard.vendor.graaljs.ContextSlot;
import dev.pollard.webidl.RangeError;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.jspecify.annotations.Nullable;

/**
 * The one way from Java into script, for all the realms of an agent. It enters GraalJS, applies the
 * limits, translates exceptions, and runs microtasks when the last script returns.
 */
public final class ScriptStack {
  private final Context context;
  private final TruffleContext entrance;
  private final ContextSlot slot;
  private final JSRealm main;
  private final ScriptLimits limits;
  private final Runnable onOutOfHeap;
  private final ScriptGuard guard;
  private final CallDepth calls;
  private final Microtasks microtasks;
  private final IdentityHashMap<PlatformObject, Wrapper> borrowed = new IdentityHashMap<>();
  private final Set<BoundRealm> realms = Collections.newSetFromMap(new WeakHashMap<>());
  private final Counterparts counterparts = new Counterparts();
  private final Counterparts origins = new Counterparts();
  private @Nullable ElementReactions elementReactions;
  private @Nullable BoundRealm entry;

  /** How many entries of any kind are open. */
  private int entries;

  /** How many of them count as running script. */
  private int depth;

  private boolean closed;

  /** Must be called inside the context. */
  public ScriptStack(Context context, ContextSlot slot, AgentSettings settings) {
    this.context = context;
    this.slot = slot;
    this.main = slot.realm;
    this.entrance = main.getEnv().getContext();
    this.limits = settings.limits();
    this.onOutOfHeap = settings.onOutOfHeap();
    this.guard = new ScriptGuard(limits.getMaxTime(), main.getEnv());
    this.calls = new CallDepth(limits.getMaxCallDepth(), entrance, guard);
    this.microtasks = new Microtasks(main, limits.getMaxMicrotasks());
  }

  /** Runs steps that may run script, and then microtasks if no other script is running. */
  public <T extends @Nullable Object> T enter(BoundRealm realm, Supplier<T> steps) {
    if (depth >= limits.getMaxCallbackDepth()) {
      throw new RangeError(
          "Callbacks are nested more than " + limits.getMaxCallbackDepth() + " deep");
    }
    return inside(realm.js(), () -> runAsScript(realm, steps));
  }

  private <T extends @Nullable Object> T runAsScript(BoundRealm realm, Supplier<T> steps) {
    BoundRealm outerEntry = entry;
    entry = realm;
    depth++;
    try {
      T result = steps.get();
      checkNotStopped();
      return result;
    } catch (RuntimeException | StackOverflowError e) {
      RuntimeException thrown = translate(realm, e);
      origins.put(thrown, realm);
      throw thrown;
    } catch (OutOfMemoryError e) {
      guard.stopForHeap();
      throw e;
    } finally {
      depth--;
      entry = outerEntry;
      drainMicrotasks();
    }
  }

  /** The same, for steps with no result. */
  public void enter(BoundRealm realm, Runnable steps) {
    enter(realm, returningTrue(steps));
  }

  /** Runs steps that need a realm but are no script, so that no microtasks follow them. */
  public <T extends @Nullable Object> T enterQuietly(BoundRealm realm, Supplier<T> steps) {
    return inside(
        realm.js(),
        () -> {
          try {
            microtasks.markDue();
            return steps.get();
          } catch (RuntimeException | StackOverflowError e) {
            throw translate(realm, e);
          }
        });
  }

  /** The same, for steps with no result. */
  public void enterQuietly(BoundRealm realm, Runnable steps) {
    enterQuietly(realm, returningTrue(steps));
  }

  /** Makes another realm, with nothing but JavaScript's built-ins. */
  public JSRealm newChildRealm() {
    return inside(main, main::createChildRealm);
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
      inside(main, returningTrue(this::drainMicrotasks));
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
    BoundRealm found = entries == 0 ? null : innermostAuthor();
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
    guard.check();
  }

  @Nullable ElementReactions elementReactions() {
    return elementReactions;
  }

  /** The wrappers of objects that another agent wrapped first. */
  IdentityHashMap<PlatformObject, Wrapper> borrowed() {
    return borrowed;
  }

  /** The count of nested calls, and the stacks that they run on. */
  public CallDepth calls() {
    return calls;
  }

  void add(BoundRealm realm) {
    realms.add(realm);
  }

  Counterparts counterparts() {
    return counterparts;
  }

  private <T extends @Nullable Object> T inside(JSRealm realm, Supplier<T> steps) {
    if (closed && entries == 0) {
      throw new IllegalStateException(
          guard.hasReportedHeap()
              ? "The page was discarded, as it filled the heap"
              : "The window is closed");
    }
    slot.realm = main;
    Object outerContext = entrance.enter(null);
    JSRealm outerRealm = main.enterRealm(null, realm);
    try {
      if (entries++ == 0) {
        guard.start();
      }
      checkNotStopped();
      return steps.get();
    } catch (OutOfMemoryError e) {
      // The heap filled faster than the watchdog could see. Even an exception needs room.
      guard.stopForHeap();
      wipeGlobals();
      guard.check();
      throw e;
    } catch (ScriptLimitException e) {
      // GraalJS has attached the script's frames to this one, and they hold all its variables.
      throw entries == 1 ? new ScriptLimitException(String.valueOf(e.getMessage())) : e;
    } finally {
      main.leaveRealm(null, outerRealm);
      if (--entries == 0) {
        guard.finish();
      }
      entrance.leave(null, outerContext);
      if (entries == 0) {
        rest();
      }
    }
  }

  /** Between scripts GraalJS must hold nothing of the pages, or they could not be collected. */
  private void rest() {
    slot.realm = null;
    if (closed) {
      dispose();
    } else if (guard.hasReportedHeap()) {
      wipeGlobals();
      close();
      onOutOfHeap.run();
    }
  }

  /** Any node or value that the embedder still holds leads to the global object. */
  private void wipeGlobals() {
    for (BoundRealm realm : realms) {
      GlobalObject.wipe(realm.js(), realm.global());
    }
  }

  private void drainMicrotasks() {
    if (depth == 0) {
      try {
        microtasks.drain(guard.isStopped() || closed);
      } finally {
        guard.check();
      }
    }
  }

  private void dispose() {
    guard.release();
    borrowed.clear();
    context.close();
  }

  private RuntimeException translate(BoundRealm realm, Throwable thrown) {
    guard.check();
    if (thrown instanceof GraalJSException exception) {
      return Exceptions.toJava(realm, exception);
    } else if (thrown instanceof Mismatch) {
      return Exceptions.toJava(realm, Errors.createTypeError("The value " + thrown.getMessage()));
    }
    return thrown instanceof RuntimeException exception
        ? exception
        : Exceptions.toJava(realm, Errors.createRangeErrorStackOverflow());
  }

  private static @Nullable BoundRealm innermostAuthor() {
    for (Activation call = CallStack.innermost(); call != null; call = call.caller()) {
      if (call.root() instanceof AbstractFunctionRootNode
          && JSArguments.getFunctionObject(call.arguments()) instanceof JSFunctionObject function
          && !function.getFunctionData().isBuiltin()) {
        return BoundRealm.of(function.getRealm());
      }
    }
    return null;
  }

  private static Supplier<Boolean> returningTrue(Runnable steps) {
    return () -> {
      steps.run();
      return true;
    };
  }
}
