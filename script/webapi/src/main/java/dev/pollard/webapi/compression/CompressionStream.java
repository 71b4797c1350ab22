package dev.pollard.webapi.compression;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.webapi.streams.BuiltInTransform;
import dev.pollard.webapi.streams.TransformStreamDefaultController;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Compresses chunks of bytes. */
public final class CompressionStream extends BuiltInTransform {
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final OutputStream compressor;

  /** The JDK's own streams always write zlib's header, unless they are lent a deflater. */
  private final @Nullable Deflater rawDeflater;

  public CompressionStream(Environment environment, CompressionFormat format) {
    super(environment);
    rawDeflater =
        format == CompressionFormat.DEFLATE_RAW
            ? new Deflater(Deflater.DEFAULT_COMPRESSION, true)
            : null;
    try {
      compressor =
          switch (format) {
            case GZIP -> new GZIPOutputStream(output);
            case DEFLATE -> new DeflaterOutputStream(output);
            case DEFLATE_RAW -> new DeflaterOutputStream(output, rawDeflater);
          };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public CompletableFuture<?> transform(
      @Nullable Object chunk, TransformStreamDefaultController controller) {
    try {
      compressor.write(bytesOf(chunk));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return emitOutput();
  }

  @Override
  public CompletableFuture<?> flush(TransformStreamDefaultController controller) {
    try {
      compressor.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (rawDeflater != null) {
      rawDeflater.end();
    }
    return emitOutput();
  }

  private CompletableFuture<?> emitOutput() {
    byte[] bytes = output.toByteArray();
    output.reset();
    emit(bytes);
    return done();
  }
}
