package dev.pollard.html.internal.http;

import dev.pollard.webidl.internal.Ascii;
import java.util.stream.Stream;

/** The MIME types of files. The JDK's guess depends on the machine; this one does not. */
public final class FileTypes {
  private FileTypes() {}

  /** The usual extension of a type, with its dot, or the empty string. */
  public static String extensionFor(String type) {
    return Stream.of(
            "html xhtml xml svg js json css txt csv vtt png jpg gif webp mp3 wav mp4 webm pdf zip"
                .split(" ", -1))
        .filter(extension -> of(extension).equals(type))
        .findFirst()
        .map(extension -> "." + extension)
        .orElse("");
  }

  /** The type that the extension of a file's name or path suggests, or the empty string. */
  public static String of(String name) {
    return switch (Ascii.toLower(name.substring(name.lastIndexOf('.') + 1))) {
      case "html", "htm" -> "text/html";
      case "xhtml", "xht" -> "application/xhtml+xml";
      case "xml" -> "application/xml";
      case "svg" -> "image/svg+xml";
      case "js", "mjs" -> "text/javascript";
      case "json", "map" -> "application/json";
      case "css" -> "text/css";
      case "txt" -> "text/plain";
      case "csv" -> "text/csv";
      case "vtt" -> "text/vtt";
      case "png" -> "image/png";
      case "jpg", "jpeg" -> "image/jpeg";
      case "gif" -> "image/gif";
      case "webp" -> "image/webp";
      case "mp3" -> "audio/mpeg";
      case "wav" -> "audio/wav";
      case "mp4" -> "video/mp4";
      case "webm" -> "video/webm";
      case "pdf" -> "application/pdf";
      case "zip" -> "application/zip";
      default -> "";
    };
  }
}
