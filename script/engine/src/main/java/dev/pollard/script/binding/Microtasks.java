package dev.pollard.script.binding;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.JSAgent;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.JavaScriptRootNode;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionData;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.AsyncContext;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.pollard.html.scripting.ScriptLimitException;
import java.util.ArrayDeque;
import java.util.Deque;

/** The microtask queue of an agent, which GraalJS's promises and Java's tasks share. */
final class Microtasks extends JSAgent {
  private final Deque<Runnable> tasks = new ArrayDeque<>();
  private final JSFunctionObject runNextTask;
  private final Rejections rejections = new Rejections();
  private final Deque<Runnable> lastSteps = new ArrayDeque<>();
  private final int limit;

  /** Counted in halves, since GraalJS reports both the start and the end of a promise's job. */
  private long halvesLeft;

  private boolean due;
  private boolean draining;
  private boolean inTask;

  Microtasks(JSRealm main, int limit) {
    super(/* canBlock= */ false);
    this.limit = limit;
    JSContext context = main.getContext();
    CallTarget target = new RunNextTask(context.getLanguage()).getCallTarget();
    runNextTask =
        JSFunction.create(
            main, JSFunctionData.createCallOnly(context, target, 0, Strings.EMPTY_STRING));
    main.setAgent(this);
    context.setPromiseRejectionTracker(this, rejections);
  }

  void add(Runnable task) {
    tasks.add(task);
    enqueuePromiseJob(runNextTask);
    due = true;
  }

  void addLastSteps(Runnable steps) {
    lastSteps.add(steps);
    due = true;
  }

  /** Notes that a promise may have been settled outside any script. */
  void markDue() {
    due = true;
  }

  /** Whether a checkpoint might find anything to do. */
  boolean isDue() {
    return due && !draining;
  }

  /** Whether the microtask that is running is a promise's reaction, and so is script. */
  boolean isRunningReaction() {
    return draining && !inTask;
  }

  /** Runs all microtasks or, after a script was stopped, throws them away. */
  void drain(boolean discard) {
    if (draining) {
      return;
    }
    draining = true;
    halvesLeft = discard ? 0 : 2L * limit;
    try {
      processAllPromises(/* processWeakRefs= */ true);
    } catch (ScriptLimitException e) {
      if (!discard) {
        throw e;
      }
    } catch (GraalJSException e) {
      // Promise reactions catch their own; this comes from a FinalizationRegistry.
      BoundRealm realm = BoundRealm.current();
      realm.host().reportException(Exceptions.toJava(realm, e));
    } finally {
      tasks.clear();
      draining = false;
      due = false;
      while (!lastSteps.isEmpty()) {
        lastSteps.remove().run();
      }
    }
  }

  /** GraalJS calls this around each promise job, and gives no other chance to count them. */
  @Override
  public AsyncContext asyncContextSwap(AsyncContext snapshot) {
    if (draining) {
      spend(1);
    }
    return super.asyncContextSwap(snapshot);
  }

  @Override
  public void wake() {
    // Only Atomics.waitAsync wakes an agent, and pages have no shared memory to wait on.
  }

  private void spend(int halves) {
    halvesLeft -= halves;
    if (halvesLeft < 0) {
      throw new ScriptLimitException(
          "A script was stopped after " + limit + " microtasks in a row");
    }
  }

  @TruffleBoundary
  private void runNextTask() {
    spend(2);
    inTask = true;
    try {
      tasks.remove().run();
    } finally {
      inTask = false;
    }
  }

  private static final class RunNextTask extends JavaScriptRootNode {
    RunNextTask(JavaScriptLanguage language) {
      super(language);
    }

    @Override
    public Object execute(VirtualFrame frame) {
      ((Microtasks) JSAgent.get(this)).runNextTask();
      return Undefined.instance;
    }
  }
}
