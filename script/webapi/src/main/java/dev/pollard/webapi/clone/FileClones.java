package dev.pollard.webapi.clone;

import dev.pollard.html.file.Blob;
import dev.pollard.html.file.File;
import dev.pollard.html.file.FileList;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.CloneReader;
import dev.pollard.html.internal.engine.CloneWriter;
import java.util.ArrayList;
import java.util.List;

/** Clones blobs, files and lists of files. */
public final class FileClones {
  private FileClones() {}

  public static void serialize(Blob blob, CloneWriter out) {
    out.writeBytes(blob.getBytes());
    out.writeString(blob.getType());
  }

  public static void serialize(File file, CloneWriter out) {
    out.writeBytes(file.getBytes());
    out.writeString(file.getName());
    out.writeString(file.getType());
    out.writeLong(file.getLastModified());
  }

  public static void serialize(FileList files, CloneWriter out) {
    out.writeInt(files.getLength());
    files.forEach(file -> serialize(file, out));
  }

  public static Blob readBlob(CloneReader in, Environment environment) {
    return new Blob(in.readBytes(), in.readString());
  }

  public static File readFile(CloneReader in, Environment environment) {
    return new File(in.readBytes(), in.readString(), in.readString(), in.readLong());
  }

  public static FileList readFileList(CloneReader in, Environment environment) {
    List<File> files = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      files.add(readFile(in, environment));
    }
    return FileList.of(files.toArray(File[]::new));
  }
}
