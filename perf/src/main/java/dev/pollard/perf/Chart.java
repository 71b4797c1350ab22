package dev.pollard.perf;

import java.util.Locale;

/**
 * Draws the rows that have a peer as bars on a logarithmic scale. Where Pollard loses, the bar
 * points left.
 */
final class Chart {
  private static final int WIDTH = 760;
  private static final int ROW = 22;
  private static final int TOP = 44;
  private static final int EVEN = 400;
  private static final double PIXELS_PER_DOUBLING = 60;
  private static final double LONGEST_BAR = 290;

  private final StringBuilder bars = new StringBuilder();
  private int rows;

  void add(Job job, Estimate ratio) {
    if (job.peer() == null) {
      return;
    }
    double gain = job.atLeast() ? ratio.value() : 1 / ratio.value();
    double length =
        Math.min(LONGEST_BAR, Math.abs(Math.log(gain) / Math.log(2)) * PIXELS_PER_DOUBLING);
    boolean wins = gain >= 1;
    int y = TOP + ROW * rows++;
    bars.append(
        String.format(
            Locale.ROOT,
            """
            <text x="10" y="%d">%s, against %s</text>
            <rect x="%.0f" y="%d" width="%.0f" height="14" fill="%s"/>
            <text x="%.0f" y="%1$d">%.1f× %s</text>
            """,
            y + 12,
            job.name(),
            job.peer(),
            wins ? EVEN : EVEN - length,
            y,
            length,
            wins ? "#2a7f62" : "#c2492f",
            EVEN + 6 + (wins ? length : 0),
            wins ? gain : 1 / gain,
            wins ? "" : "worse"));
  }

  String toSvg() {
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="13">
        <rect width="100%%" height="100%%" fill="white"/>
        <text x="10" y="24" font-weight="bold">How many times faster or smaller Pollard is than its peer (logarithmic scale)</text>
        %s<path d="M%d %dV%2$d" stroke="black"/>
        </svg>
        """,
        WIDTH,
        TOP + ROW * rows + 4,
        bars,
        EVEN,
        TOP - 6);
  }
}
