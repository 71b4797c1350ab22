package dev.pollard.dom.internal;

import dev.pollard.webidl.QuotaExceededError;

/**
 * How much input fits in this JVM's heap, by a rough estimate from its maximum size. A parser
 * refuses more, because an {@link OutOfMemoryError} can strike any thread of the program.
 */
public final class HeapRoom {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** The bytes, the text that they decode to, and the copies that both take on the way. */
  private static final int BYTES_PER_INPUT_BYTE = 6;

  /** The text, and the strings that the tree cuts from it. */
  private static final int BYTES_PER_CHARACTER = 3;

  private static final int BYTES_PER_NODE = 88;

  private HeapRoom() {}

  /** The most bytes that can be read and decoded. */
  public static int inputLength() {
    return (int) Math.min(Integer.MAX_VALUE - 16, HEAP / BYTES_PER_INPUT_BYTE);
  }

  /** The most nodes that can be built from text of this length. */
  public static int nodes(long characters) {
    long free = Math.max(HEAP / 10, HEAP / 10 * 9 - characters * BYTES_PER_CHARACTER);
    return (int) Math.min(Integer.MAX_VALUE, free / BYTES_PER_NODE);
  }

  public static QuotaExceededError refusal(String operation) {
    return new QuotaExceededError(
        operation
            + ": this much input does not fit in a heap of "
            + (HEAP >> 20)
            + " MB; stream it in small matches, or give Java more with -Xmx");
  }
}
