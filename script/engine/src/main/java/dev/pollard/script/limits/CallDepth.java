package dev.pollard.script.limits;

import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.js.runtime.Errors;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts the calls of one agent, and finds them the stack that they need. Script starts on its
 * caller's thread. When that is nearly out of stack, deeper calls go to a {@link SecondStack}, and
 * whatever they ask of Java comes back to the caller's thread.
 *
 * <p>Recursion ends at its limit, or else shortly before the second stack does. Waiting for the
 * JVM's own overflow would run script's {@code catch} with no stack left. A class that is first
 * needed there fails to initialize, and stays broken for the whole process.
 */
public final class CallDepth {
  /** Most scripts stay above this depth, and never pay for a look at the stack. */
  private static final int SHALLOW = 32;

  /** How many nested calls one look at the stack vouches for. */
  private static final int STRIDE = 16;

  /** In KB: what the caller's thread keeps for the Java that deeper calls ask of it. */
  private static final int AMPLE = 192;

  /** In KB: enough for a stride of calls, and then for loading classes. */
  private static final int RESERVE = 96;

  /** In KB: enough for handing a call to the other thread. */
  private static final int HANDOVER = 24;

  /** After so many crossings, a loop is taken to stand right at the boundary. */
  private static final int HOT_CROSSINGS = 50;

  private final int limit;
  private final TruffleContext context;
  private final ScriptGuard guard;
  private int depth;
  private int vouchedDepth;

  /** The depth from which calls go to the second stack, once that is known. */
  private int boundary;

  private int crossings;
  private @Nullable SecondStack second;
  private boolean away;

  /** The guard is told which of the two threads is running. */
  public CallDepth(int limit, TruffleContext context, ScriptGuard guard) {
    this.limit = limit;
    this.context = context;
    this.guard = guard;
    reset();
  }

  /**
   * Counts a call and returns its caller's depth, inverted if the call must go to {@link
   * #onSecondStack}. Past the limit it throws a {@code RangeError} in script.
   */
  public int enter() {
    return depth < vouchedDepth || hasRoomHere() ? depth++ : ~depth++;
  }

  /** Takes the depth rather than counting down, which makes up for a call that could not leave. */
  public void leave(int ticket) {
    depth = ticket < 0 ? ~ticket : ticket;
    if (depth == 0) {
      reset();
    } else if (second != null) {
      // Larger frames would use up the stack at a lesser depth than these did.
      vouchedDepth = Math.min(vouchedDepth, depth + STRIDE);
    }
  }

  /** Whether script is running on the second stack now. */
  public boolean isAway() {
    return away;
  }

  /** Runs the body of a call for which the caller's thread has no room. */
  public Object onSecondStack(Supplier<Object> body) {
    if (second == null) {
      second = new SecondStack();
    }
    return cross(
        () -> {
          Object outer = context.enter(null);
          try {
            return body.get();
          } finally {
            context.leave(null, outer);
          }
        });
  }

  /** Runs Java that may call the embedder's, which expects the thread that it called script on. */
  public Object onCallersThread(Supplier<Object> steps) {
    return away ? cross(steps) : steps.get();
  }

  private Object cross(Supplier<Object> steps) {
    int vouched = vouchedDepth;
    boolean wasAway = away;
    vouchedDepth = 0;
    away = !wasAway;
    try {
      return Objects.requireNonNull(second)
          .runOnOtherThread(
              () -> {
                guard.moveToThisThread();
                return steps.get();
              });
    } finally {
      away = wasAway;
      vouchedDepth = vouched;
      guard.moveToThisThread();
    }
  }

  private boolean hasRoomHere() {
    if (depth >= limit) {
      throw Errors.createRangeError(
          "Maximum call stack size exceeded: calls are nested more than " + limit + " deep");
    }
    if (away
        ? Headroom.isLeft(RESERVE)
        : (depth < boundary ? Headroom.isLeft(AMPLE) : movesBoundary())) {
      vouchedDepth = Math.min(limit, depth + STRIDE);
      return true;
    } else if (away || !Headroom.isLeft(HANDOVER)) {
      throw Errors.createRangeErrorStackOverflow();
    }
    boundary = Math.min(boundary, depth);
    return false;
  }

  /** Spends some of the spare stack, so that a loop's calls need not each change threads. */
  private boolean movesBoundary() {
    if (depth == boundary && ++crossings % HOT_CROSSINGS == 0 && Headroom.isLeft(RESERVE)) {
      boundary += STRIDE;
      return true;
    }
    return false;
  }

  /** The next script may start on another thread, or further down this one. */
  private void reset() {
    vouchedDepth = Math.min(limit, SHALLOW);
    boundary = Integer.MAX_VALUE;
    if (second != null) {
      second.close();
      second = null;
    }
  }
}
