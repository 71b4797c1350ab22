package dev.pollard.script.limits;

/**
 * Finds out whether the thread has stack to spare in the only way that Java offers: by using it.
 */
final class Headroom {
  /** What one of this class's frames takes at least. */
  private static final int FRAME_BYTES = 80;

  private static final long[] BALLAST = new long[8];

  private Headroom() {}

  static boolean isLeft(int kilobytes) {
    try {
      descend(kilobytes * 1024 / FRAME_BYTES);
      return true;
    } catch (StackOverflowError e) {
      return false;
    }
  }

  /** The values outlive the call, so that no compiler can shrink the frame. */
  private static long descend(int frames) {
    if (frames == 0) {
      return 0;
    }
    long a = BALLAST[0];
    long b = BALLAST[1];
    long c = BALLAST[2];
    long d = BALLAST[3];
    long e = BALLAST[4];
    long f = BALLAST[5];
    long g = BALLAST[6];
    long h = BALLAST[7];
    return (((descend(frames - 1) * a + b) * c + d) * e + f) * g + h;
  }
}
