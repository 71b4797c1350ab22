package dev.pollard.webapi.streams;

import dev.pollard.html.internal.engine.ScriptBuffer;
import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/** A reader's buffer, lent to the source for one answer. */
public final class ReadableStreamBYOBRequest extends PlatformObject {
  private final ReadableByteStreamController controller;
  private @Nullable ScriptBuffer view;

  ReadableStreamBYOBRequest(ReadableByteStreamController controller, ScriptBuffer view) {
    this.controller = controller;
    this.view = view;
  }

  public @Nullable ScriptBuffer getView() {
    return view;
  }

  public void respond(long bytesWritten) {
    checkAnswer("respond", view);
    controller.respond(bytesWritten);
  }

  public void respondWithNewView(ScriptBuffer newView) {
    checkAnswer("respondWithNewView", newView);
    controller.respondWith(newView);
  }

  void invalidate() {
    view = null;
  }

  private void checkAnswer(String operation, @Nullable ScriptBuffer answer) {
    if (view == null || answer == null) {
      throw new IllegalArgumentException(operation + ": the request is over");
    } else if (answer.isDetached()) {
      throw new IllegalArgumentException(operation + ": the view's buffer is detached");
    }
  }
}
