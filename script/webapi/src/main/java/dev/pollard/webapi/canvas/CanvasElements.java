package dev.pollard.webapi.canvas;

import dev.pollard.html.elements.HTMLCanvasElement;
import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.images.CanvasSteps;
import dev.pollard.webapi.paint.Java2D;
import dev.pollard.webidl.internal.SparseField;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The methods of {@code <canvas>}. */
public final class CanvasElements {
  private static final SparseField<HTMLCanvasElement, CanvasRenderingContext2D> CONTEXT =
      new SparseField<>();

  private CanvasElements() {}

  /** The 2D context. It is null for any other kind, and where the JVM cannot paint. */
  public static @Nullable CanvasRenderingContext2D getContext(
      HTMLCanvasElement canvas, Environment environment, String kind, @Nullable Object options) {
    if (OffscreenCanvas.SHOWN_BY.get(canvas) != null) {
      throw ImageSources.unusable("getContext", "the canvas has handed over control");
    } else if (!kind.equals("2d") || !Java2D.works()) {
      return null;
    }
    CanvasRenderingContext2D context = CONTEXT.get(canvas);
    if (context == null) {
      Surface surface = new Surface(environment, canvas.getWidth(), canvas.getHeight(), options);
      CanvasRenderingContext2D made = new CanvasRenderingContext2D(canvas, surface);
      CanvasSteps.onResize(canvas, () -> made.resize(canvas.getWidth(), canvas.getHeight()));
      CONTEXT.set(canvas, made);
      return made;
    }
    return context;
  }

  public static OffscreenCanvas transferControlToOffscreen(
      HTMLCanvasElement canvas, Environment environment) {
    if (CONTEXT.get(canvas) != null || OffscreenCanvas.SHOWN_BY.get(canvas) != null) {
      throw ImageSources.unusable("transferControlToOffscreen", "the canvas is in use already");
    }
    return new OffscreenCanvas(environment, canvas.getWidth(), canvas.getHeight()).showIn(canvas);
  }

  public static String toDataURL(
      HTMLCanvasElement canvas, Environment environment, String type, @Nullable Object quality) {
    Blob file = toFile("toDataURL", canvas, environment, type, quality);
    return file == null
        ? "data:,"
        : "data:"
            + file.getType()
            + ";base64,"
            + Base64.getEncoder().encodeToString(file.getBytes());
  }

  public static void toBlob(
      HTMLCanvasElement canvas,
      Environment environment,
      BlobCallback callback,
      String type,
      @Nullable Object quality) {
    Blob file = toFile("toBlob", canvas, environment, type, quality);
    environment.queueTask(() -> callback.accept(file));
  }

  private static @Nullable Blob toFile(
      String operation,
      HTMLCanvasElement canvas,
      Environment environment,
      String type,
      @Nullable Object quality) {
    return Java2D.works() ? surfaceOf(canvas, environment).toFile(operation, type, quality) : null;
  }

  /** The canvas's surface, or a blank one if it has no context yet. */
  static Surface surfaceOf(HTMLCanvasElement canvas, Environment environment) {
    OffscreenCanvas shown = OffscreenCanvas.SHOWN_BY.get(canvas);
    if (shown != null) {
      return shown.surface();
    }
    CanvasRenderingContext2D context = CONTEXT.get(canvas);
    return context != null
        ? context.surface
        : new Surface(environment, canvas.getWidth(), canvas.getHeight(), null);
  }
}
