package dev.pollard.webapi.fetchapi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pollard.html.file.File;
import dev.pollard.html.forms.FormData;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.url.FormUrlEncoded;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a body that holds a form back into its entries. */
final class FormBodies {
  private static final String LINE_END = "\r\n";
  private static final Pattern TYPE = Pattern.compile("(?im)^content-type:(.*)");
  private static final Pattern DISPOSITION =
      Pattern.compile("(?im)^content-disposition:\\s*form-data(.*)");

  private FormBodies() {}

  static FormData parse(byte[] bytes, @Nullable MimeType type, long now) {
    FormData form = new FormData();
    String essence = type == null ? "" : type.essence();
    String boundary = type == null ? null : type.parameters().get("boundary");
    if (essence.equals("application/x-www-form-urlencoded")) {
      FormUrlEncoded.parse(bytes).forEach(pair -> form.append(pair.getKey(), pair.getValue()));
    } else if (essence.equals("multipart/form-data") && boundary != null) {
      readParts(LINE_END + new String(bytes, ISO_8859_1), LINE_END + "--" + boundary, form, now);
    } else {
      throw new IllegalArgumentException("formData: the type \"" + essence + "\" is no form's");
    }
    return form;
  }

  private static void readParts(String text, String delimiter, FormData form, long now) {
    int at = find(text, delimiter, 0) + delimiter.length();
    while (!text.startsWith("--", at)) {
      int headersEnd = find(text, LINE_END + LINE_END, at);
      int start = headersEnd + 2 * LINE_END.length();
      int end = find(text, delimiter, start);
      String headers = HttpSyntax.fromByteString(text.substring(at, headersEnd));
      readPart(headers, text.substring(start, end), form, now);
      at = end + delimiter.length();
    }
  }

  private static void readPart(String headers, String content, FormData form, long now) {
    Matcher disposition = DISPOSITION.matcher(headers);
    String parameters = disposition.find() ? disposition.group(1) : "";
    String name = parameter(parameters, "name");
    String filename = parameter(parameters, "filename");
    if (name == null) {
      throw new IllegalArgumentException("formData: a part of the body has no name");
    }
    if (filename == null) {
      form.append(name, HttpSyntax.fromByteString(content));
    } else {
      Matcher declared = TYPE.matcher(headers);
      String type = declared.find() ? declared.group(1).strip() : "text/plain";
      form.append(name, new File(content.getBytes(ISO_8859_1), filename, type, now));
    }
  }

  private static @Nullable String parameter(String parameters, String name) {
    Matcher match =
        Pattern.compile(";\\s*" + name + "=(?:\"([^\"]*)\"|([^;\\s]+))").matcher(parameters);
    if (!match.find()) {
      return null;
    }
    String value = Objects.requireNonNullElse(match.group(1), match.group(2));
    return value.replace("%0A", "\n").replace("%0D", "\r").replace("%22", "\"");
  }

  private static int find(String text, String wanted, int from) {
    int index = text.indexOf(wanted, from);
    if (index < 0) {
      throw new IllegalArgumentException("formData: the body ends before its last boundary");
    }
    return index;
  }
}
