package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.Errors;

/**
 * Ends the recursion of one agent at its limit, or else shortly before the thread's stack ends.
 *
 * <p>Waiting for the JVM's own overflow would run script's {@code catch} with no stack left. A
 * class that is first needed there fails to initialize, and stays broken for the whole process.
 */
final class CallDepth {
  /** Most scripts stay above this depth, and never pay for a look at the stack. */
  private static final int SHALLOW = 32;

  /** How many nested calls one look at the stack vouches for. */
  private static final int STRIDE = 8;

  private final int limit;
  private int depth;
  private int vouchedDepth = SHALLOW;
  private boolean ranOut;

  CallDepth(int limit) {
    this.limit = limit;
  }

  /** Counts a call and returns its caller's depth, or throws a {@code RangeError} in script. */
  int enter() {
    if (depth >= limit) {
      throw Errors.createRangeError(
          "Maximum call stack size exceeded: calls are nested more than " + limit + " deep");
    }
    if (depth >= vouchedDepth) {
      requireHeadroom();
    }
    return depth++;
  }

  /** Takes the depth rather than counting down, which makes up for a call that could not leave. */
  void leave(int callerDepth) {
    depth = callerDepth;
    if (depth == 0) {
      // The next script may start on another thread, or further down this one.
      vouchedDepth = SHALLOW;
      ranOut = false;
    } else if (ranOut) {
      // Larger frames would use up the stack at a lesser depth than these did.
      vouchedDepth = Math.min(vouchedDepth, depth + STRIDE);
    }
  }

  private void requireHeadroom() {
    if (!Headroom.isLeft()) {
      ranOut = true;
      throw Errors.createRangeErrorStackOverflow();
    }
    vouchedDepth = depth + STRIDE;
  }
}
