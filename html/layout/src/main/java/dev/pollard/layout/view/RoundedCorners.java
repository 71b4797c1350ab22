package dev.pollard.layout.view;

import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.layout.box.Box;
import java.util.List;
import java.util.stream.Stream;

/** Lets a pointer past the corners that {@code border-radius} has cut off a box. */
final class RoundedCorners {
  private static final List<Longhand> CORNERS =
      Stream.of("top-left", "top-right", "bottom-left", "bottom-right")
          .map(corner -> PropertyTable.longhand("border-" + corner + "-radius"))
          .toList();

  private RoundedCorners() {}

  /** Whether a point of the border box is outside the curve of a corner. */
  static boolean exclude(Box box, double x, double y) {
    double[] across = new double[4];
    double[] down = new double[4];
    for (int i = 0; i < 4; i++) {
      List<Value> radii = box.style.computed.get(CORNERS.get(i)).parts();
      across[i] = radii.get(0).resolve(box.width);
      down[i] = radii.get(radii.size() - 1).resolve(box.height);
    }
    // Radii that would overlap all shrink by one factor.
    double fit =
        Math.min(
            box.width / Math.max(across[0] + across[1], across[2] + across[3]),
            box.height / Math.max(down[0] + down[2], down[1] + down[3]));
    double scale = Math.min(1, fit);
    for (int i = 0; i < 4; i++) {
      double dx = 1 - (i % 2 == 0 ? x : box.width - x) / (across[i] * scale);
      double dy = 1 - (i < 2 ? y : box.height - y) / (down[i] * scale);
      if (dx > 0 && dy > 0 && dx * dx + dy * dy > 1) {
        return true;
      }
    }
    return false;
  }
}
