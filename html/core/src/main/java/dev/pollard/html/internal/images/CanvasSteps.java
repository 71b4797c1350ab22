package dev.pollard.html.internal.images;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Name;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/** Tells a canvas's context when the canvas is given a size, even the one that it has. */
public final class CanvasSteps implements ElementSteps<Element> {
  private static final SparseField<Element, Runnable> ON_RESIZE = new SparseField<>();

  public static void onResize(Element canvas, Runnable steps) {
    ON_RESIZE.set(canvas, steps);
  }

  @Override
  public void attributeChanged(
      Element canvas, Name name, @Nullable String oldValue, @Nullable String value) {
    Runnable steps = ON_RESIZE.get(canvas);
    if (steps != null && (name.is("width") || name.is("height"))) {
      steps.run();
    }
  }
}
