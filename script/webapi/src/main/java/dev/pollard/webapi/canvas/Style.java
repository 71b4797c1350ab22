package dev.pollard.webapi.canvas;

import dev.pollard.webapi.paint.Brush;

/** What a shape is filled or stroked with: a colour, a gradient or a pattern. */
interface Style {
  /** A brush that paints the style as it is now. */
  Brush toBrush(boolean smooth);
}
