package dev.pollard.html.internal.css.values;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A text resource of the styles code. */
public final class DataFile {
  private DataFile() {}

  /** The text of the resource that lies beside the class. */
  public static String read(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("pollard-html lacks its resource " + name);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("reading the resource " + name, e);
    }
  }

  /** The lines of a table, without comments. An indented line continues the one before. */
  static List<String> rows(String name) {
    String text = read(DataFile.class, name).replace("\n  ", " ");
    return text.lines().filter(line -> !line.isEmpty() && !line.startsWith("#")).toList();
  }
}
