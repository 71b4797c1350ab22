package dev.pollard.webapi.fetchapi;

import dev.pollard.html.file.Blob;
import dev.pollard.html.forms.FormData;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.forms.FormEncoding;
import dev.pollard.html.url.URLSearchParams;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://fetch.spec.whatwg.org/#concept-bodyinit-extract">bytes and type</a> of what
 * script gives as a body.
 */
@SuppressWarnings("ArrayRecordComponent") // Bodies are large, and nobody changes or compares them.
public record ExtractedBody(byte[] bytes, @Nullable String type) {
  /** Takes any member of the IDL union {@code XMLHttpRequestBodyInit}. */
  public static ExtractedBody of(Object init) {
    if (init instanceof Blob blob) {
      return new ExtractedBody(blob.getBytes(), blob.getType().isEmpty() ? null : blob.getType());
    }
    if (init instanceof byte[] bytes) {
      return new ExtractedBody(bytes, null);
    }
    if (init instanceof FormData form) {
      FormEncoding encoded = FormEncoding.multipart(form.entries(), Encoding.UTF_8);
      return new ExtractedBody(encoded.bytes(), encoded.contentType());
    }
    boolean query = init instanceof URLSearchParams;
    return ofText(init.toString(), query ? "application/x-www-form-urlencoded" : "text/plain");
  }

  public static ExtractedBody ofText(String text, String essence) {
    return new ExtractedBody(Encoding.UTF_8.encode(text), essence + ";charset=UTF-8");
  }
}
