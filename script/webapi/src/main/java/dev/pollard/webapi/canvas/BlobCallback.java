package dev.pollard.webapi.canvas;

import dev.pollard.html.file.Blob;
import org.jspecify.annotations.Nullable;

/** Receives the file of a canvas, or null if the canvas has no pixels. */
@FunctionalInterface
public interface BlobCallback {
  void accept(@Nullable Blob blob);
}
