package dev.pollard.layout.style;

/** A side of a box. */
public enum Side {
  TOP,
  RIGHT,
  BOTTOM,
  LEFT
}
