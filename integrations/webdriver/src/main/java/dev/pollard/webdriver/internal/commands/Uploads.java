package dev.pollard.webdriver.internal.commands;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.ELEMENT_NOT_INTERACTABLE;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.INVALID_ARGUMENT;
import static dev.pollard.webdriver.internal.session.Session.Kind.MANAGES;

import dev.pollard.html.file.File;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.user.User;
import dev.pollard.webidl.DOMException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Chooses files in a file input: those on this machine, and those that Selenium has sent. */
final class Uploads {
  private static final int MAX_SENT_BYTES = 256 << 20;

  /** The files that the client has sent, by the paths that it was given for them. */
  private final Map<String, File> sent = new HashMap<>();

  private int bytesLeft = MAX_SENT_BYTES;

  private Uploads() {}

  static void addTo(Routes routes) {
    routes.answer("POST se/file", MANAGES, call -> of(call).receive(call.body().string("file")));
  }

  private static Uploads of(Call call) {
    return call.session().part(Uploads.class, Uploads::new);
  }

  /** The text has a path on each line. An input for several files keeps those that it has. */
  static void choose(Call call, HTMLInputElement input, String paths) {
    if (call.session().capabilities().strictFileInteractability()) {
      Typing.awaitRendered(call);
    }
    List<File> files = paths.lines().map(String::strip).map(of(call)::read).toList();
    if (files.isEmpty()) {
      throw INVALID_ARGUMENT.because("the text names no file");
    } else if (files.size() > 1 && !input.getMultiple()) {
      throw INVALID_ARGUMENT.because(input + " takes one file, not " + files.size());
    }
    Stream<File> kept =
        input.getMultiple() ? Objects.requireNonNull(input.getFiles()).stream() : Stream.of();
    try {
      User.upload(input, Stream.concat(kept, files.stream()).toArray(File[]::new));
    } catch (DOMException e) {
      throw ELEMENT_NOT_INTERACTABLE.because(String.valueOf(e.getMessage()));
    }
  }

  private File read(String path) {
    File file = sent.get(path);
    try {
      if (file == null && !Files.isRegularFile(Path.of(path))) {
        throw INVALID_ARGUMENT.because("File not found : " + path);
      }
      return file != null ? file : File.read(Path.of(path));
    } catch (IOException | InvalidPathException e) {
      throw INVALID_ARGUMENT.because(path + " cannot be read: " + e);
    }
  }

  /** Keeps the one file of a zip archive in memory, and returns a path that stands for it. */
  private String receive(String base64) {
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(Base64.getMimeDecoder().decode(base64)))) {
      ZipEntry entry = zip.getNextEntry();
      byte[] bytes = zip.readNBytes(bytesLeft);
      if (zip.read() >= 0) {
        throw INVALID_ARGUMENT.because("a session takes files of " + MAX_SENT_BYTES + " bytes");
      } else if (entry == null || zip.getNextEntry() != null) {
        throw INVALID_ARGUMENT.because("\"file\" must be a zip archive that holds one file");
      }
      bytesLeft -= bytes.length;
      String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
      String type = Objects.requireNonNullElse(URLConnection.guessContentTypeFromName(name), "");
      String path = "/sent/" + sent.size() + "/" + name;
      sent.put(path, new File(bytes, name, type));
      return path;
    } catch (IOException | IllegalArgumentException e) {
      throw INVALID_ARGUMENT.because("\"file\" must be a zip archive in Base64: " + e.getMessage());
    }
  }
}
