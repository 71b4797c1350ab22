package dev.pollard.layout.box;

import dev.pollard.html.internal.layout.Rect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far the content of a box reaches.
 *
 * @param reach measured from the corner of the box, or null if it has no content
 * @param escapees the absolute descendants whose containing block is further out
 */
public record Overflow(@Nullable Rect reach, List<Box> escapees) {}
