package dev.pollard.webapi.file;

import dev.pollard.html.file.Blob;
import dev.pollard.html.file.File;
import dev.pollard.html.file.FileList;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.webidl.internal.PlatformObject;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Makes, reads and copies blobs in script's ways. */
public final class Blobs {
  private Blobs() {}

  public static Blob create(List<Object> parts, BlobPropertyBag options) {
    return new Blob(join(parts, options), options.getType());
  }

  public static File create(
      RealmHost host, List<Object> parts, String name, FilePropertyBag options) {
    long modified = Objects.requireNonNullElse(options.getLastModified(), host.currentTimeMillis());
    return new File(join(parts, options), name, options.getType(), modified);
  }

  public static CompletableFuture<String> text(Blob blob) {
    return CompletableFuture.completedFuture(blob.getText());
  }

  public static CompletableFuture<byte[]> bytes(Blob blob) {
    return CompletableFuture.completedFuture(blob.getBytes());
  }

  /** The structured clone of a blob, a file or a list of files; null for anything else. */
  public static @Nullable PlatformObject duplicate(@Nullable Object object) {
    if (object instanceof FileList files) {
      return FileList.of(files.stream().map(Blobs::duplicate).toArray(File[]::new));
    }
    if (object instanceof File file) {
      return new File(file.getBytes(), file.getName(), file.getType(), file.getLastModified());
    }
    return object instanceof Blob blob ? new Blob(blob.getBytes(), blob.getType()) : null;
  }

  private static byte[] join(List<Object> parts, BlobPropertyBag options) {
    // The native line end is a line feed on every machine, so that every run is the same.
    boolean nativeEndings = options.getEndings().equals("native");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Object part : parts) {
      if (part instanceof String text) {
        out.writeBytes(
            Encoding.UTF_8.encode(nativeEndings ? text.replaceAll("\r\n?", "\n") : text));
      } else {
        out.writeBytes(part instanceof Blob blob ? blob.getBytes() : (byte[]) part);
      }
    }
    return out.toByteArray();
  }
}
