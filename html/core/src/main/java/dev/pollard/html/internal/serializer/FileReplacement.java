package dev.pollard.html.internal.serializer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Writes a file so that a failure leaves the old contents whole. */
public final class FileReplacement {
  private FileReplacement() {}

  public static void write(Path file, byte[] bytes) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isWritable(file)) {
      // There is nothing to lose, or it is a device, or the system's own error says it best.
      Files.write(file, bytes);
      return;
    }
    Path target = file.toRealPath();
    Path temporary = Files.createTempFile(target.getParent(), ".pollard", ".tmp");
    try {
      Files.write(temporary, bytes, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      if (Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
