package dev.pollard.webapi.paint;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One shape, with all that is needed to paint it later. None of its parts ever changes.
 *
 * @param outline makes the shape, in the bitmap's coordinates
 * @param toBrush takes a point of the bitmap to the brush's coordinates
 * @param alpha from 0 to 255
 */
public record Drawing(
    Supplier<Shape> outline,
    Brush brush,
    AffineTransform toBrush,
    int alpha,
    Compositing compositing,
    @Nullable Shadow shadow,
    @Nullable Clip clip) {}
