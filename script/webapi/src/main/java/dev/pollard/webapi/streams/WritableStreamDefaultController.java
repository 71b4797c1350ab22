package dev.pollard.webapi.streams;

import dev.pollard.events.AbortSignal;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/** What a sink can do to its stream. */
public final class WritableStreamDefaultController extends PlatformObject {
  private final WritableStream stream;
  private final AbortSignal signal;

  WritableStreamDefaultController(WritableStream stream, AbortSignal signal) {
    this.stream = stream;
    this.signal = signal;
  }

  public AbortSignal getSignal() {
    return signal;
  }

  public void error() {
    error(ScriptValue.UNDEFINED);
  }

  public void error(@Nullable Object reason) {
    stream.fail(stream.environment.realm().toException(reason));
  }
}
