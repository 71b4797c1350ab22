package dev.pollard.webapi.paint;

/** How much of each pixel a shape covers, from 0 to 255. Outside its region it covers nothing. */
final class Mask {
  final Region region;
  final byte[] coverage;

  Mask(Region region) {
    this.region = region;
    this.coverage = new byte[region.width() * region.height()];
  }

  int at(int x, int y) {
    boolean inside =
        x >= region.x() && x < region.right() && y >= region.y() && y < region.bottom();
    return inside ? coverage[indexOf(x, y)] & 255 : 0;
  }

  void set(int x, int y, int amount) {
    coverage[indexOf(x, y)] = (byte) amount;
  }

  /** Keeps only what the other mask covers too. */
  void intersect(Mask other) {
    for (int y = region.y(); y < region.bottom(); y++) {
      for (int x = region.x(); x < region.right(); x++) {
        set(x, y, (at(x, y) * other.at(x, y) + 127) / 255);
      }
    }
  }

  private int indexOf(int x, int y) {
    return (y - region.y()) * region.width() + x - region.x();
  }
}
