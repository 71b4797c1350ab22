package dev.pollard.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/**
 * Under {@code LANG=C} the JVM loses every non-ASCII character of its arguments, and cannot name
 * such files. On Linux, both can be had as UTF-8 by another way.
 */
final class AsciiLocale {
  private AsciiLocale() {}

  static List<String> recover(String[] args) {
    if (String.join("", args).indexOf('\uFFFD') < 0) {
      return List.of(args);
    }
    try {
      String all =
          new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8);
      List<String> words = List.of(all.split("\0", -1));
      int end = words.size() - 1;
      return end > args.length && words.get(end - args.length).equals(args[0])
          ? words.subList(end - args.length, end)
          : List.of(args);
    } catch (IOException e) {
      return List.of(args);
    }
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      // A file URI's escapes become the name's bytes without passing through the locale.
      StringBuilder uri = new StringBuilder(name.startsWith("/") ? "file://" : workingFolder());
      for (byte b : name.getBytes(StandardCharsets.UTF_8)) {
        uri.append(b == '/' ? "/" : "%" + HexFormat.of().toHexDigits(b));
      }
      return Path.of(URI.create(uri.toString()));
    }
  }

  /** As a URL. The JVM's own idea of it may have lost characters too. */
  private static String workingFolder() {
    try {
      return Path.of("/proc/self/cwd").toRealPath().toUri().toString();
    } catch (IOException e) {
      return Path.of("").toUri().toString();
    }
  }
}
