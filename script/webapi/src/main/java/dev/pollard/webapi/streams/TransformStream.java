package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.messaging.Transferable;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.function.Function;

/**
 * A <a href="https://streams.spec.whatwg.org/#ts-class">stream to write to and one to read
 * from</a>.
 */
public final class TransformStream extends PlatformObject implements Transferable {
  private final ReadableStream readable;
  private final WritableStream writable;

  TransformStream(ReadableStream readable, WritableStream writable) {
    this.readable = readable;
    this.writable = writable;
  }

  TransformStream(TransformStreamDefaultController controller) {
    this(controller.readable, controller.writable);
  }

  public ReadableStream getReadable() {
    return readable;
  }

  public WritableStream getWritable() {
    return writable;
  }

  @Override
  public boolean canTransfer() {
    return readable.canTransfer() && writable.canTransfer();
  }

  @Override
  public Function<Environment, PlatformObject> transfer() {
    Function<Environment, ReadableStream> output = StreamLink.transfer(readable);
    Function<Environment, WritableStream> input = StreamLink.transfer(writable);
    return receiver -> new TransformStream(output.apply(receiver), input.apply(receiver));
  }
}
