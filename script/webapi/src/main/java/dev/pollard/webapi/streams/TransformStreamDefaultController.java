package dev.pollard.webapi.streams;

import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/** What a transformer can do to its stream. */
public final class TransformStreamDefaultController extends PlatformObject {
  private final TransformStream stream;

  TransformStreamDefaultController(TransformStream stream) {
    this.stream = stream;
  }

  public @Nullable Double getDesiredSize() {
    return stream.getReadable().controller.getDesiredSize();
  }

  public void enqueue() {
    enqueue(ScriptValue.UNDEFINED);
  }

  public void enqueue(@Nullable Object chunk) {
    stream.enqueue(chunk);
  }

  public void error() {
    error(ScriptValue.UNDEFINED);
  }

  public void error(@Nullable Object reason) {
    stream.fail(stream.environment.realm().toException(reason));
  }

  public void terminate() {
    stream.getReadable().controller.closeIfOpen();
    stream.failWritable(new IllegalArgumentException("The transform stream was terminated"));
  }
}
