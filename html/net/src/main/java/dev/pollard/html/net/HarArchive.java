package dev.pollard.html.net;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.http.LocalFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A HAR file with the files that hold its bodies: in its folder, or with it in a zip archive. */
final class HarArchive implements Closeable {
  /** An archive is unpacked into memory, so it must not be able to fill that. */
  private static final int MOST_UNPACKED_BYTES = 1 << 30;

  private final Path file;
  private final @Nullable ZipFile zip;
  private int room = MOST_UNPACKED_BYTES;

  HarArchive(Path file) throws IOException {
    this.file = file;
    boolean zipped = false;
    if (Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        zipped = in.read() == 'P' && in.read() == 'K';
      }
    }
    try {
      zip = zipped ? new ZipFile(file.toFile()) : null;
    } catch (ZipException e) {
      throw new IOException("har: " + file + " is a damaged archive: " + e.getMessage(), e);
    }
  }

  String readJson() throws IOException {
    if (zip == null) {
      return Encoding.UTF_8.decode(Files.readAllBytes(file));
    }
    ZipEntry entry =
        zip.stream()
            .filter(candidate -> candidate.getName().endsWith(".har"))
            .findFirst()
            .orElseThrow(() -> new IOException("har: the archive " + file + " holds no HAR file"));
    return Encoding.UTF_8.decode(unpack(zip, entry));
  }

  /** The file that a {@code _file} member names, or null if it is missing or outside the folder. */
  byte @Nullable [] readAttachment(String name) throws IOException {
    if (zip != null) {
      ZipEntry entry = zip.getEntry(name);
      return entry == null ? null : unpack(zip, entry);
    }
    Path attachment = file.toAbsolutePath().resolveSibling(name);
    return Files.isRegularFile(attachment)
            && LocalFiles.isBelow(attachment, file.toAbsolutePath().resolveSibling("."))
        ? Files.readAllBytes(attachment)
        : null;
  }

  private byte[] unpack(ZipFile archive, ZipEntry entry) throws IOException {
    try (InputStream in = archive.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(room);
      room -= bytes.length;
      if (in.read() >= 0) {
        throw new IOException(
            "har: " + file + " unpacks to more than " + MOST_UNPACKED_BYTES + " bytes");
      }
      return bytes;
    }
  }

  @Override
  public void close() throws IOException {
    if (zip != null) {
      zip.close();
    }
  }
}
