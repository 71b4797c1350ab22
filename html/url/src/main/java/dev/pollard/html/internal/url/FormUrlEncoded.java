package dev.pollard.html.internal.url;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pollard.html.internal.encoding.Encoding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * The <a href="https://url.spec.whatwg.org/#urlencoded-parsing">format</a> of queries and forms.
 */
public final class FormUrlEncoded {
  private FormUrlEncoded() {}

  /** The names and values, in a list that the caller may change. */
  public static List<Map.Entry<String, String>> parse(byte[] bytes) {
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    for (String pair : new String(bytes, ISO_8859_1).replace('+', ' ').split("&", -1)) {
      int equals = pair.indexOf('=');
      if (equals >= 0) {
        pairs.add(Map.entry(decode(pair.substring(0, equals)), decode(pair.substring(equals + 1))));
      } else if (!pair.isEmpty()) {
        pairs.add(Map.entry(decode(pair), ""));
      }
    }
    return pairs;
  }

  public static String serialize(List<Map.Entry<String, String>> pairs, Encoding encoding) {
    StringJoiner out = new StringJoiner("&");
    for (Map.Entry<String, String> pair : pairs) {
      String name = PercentEncodeSet.FORM.encode(pair.getKey(), encoding);
      out.add(name + "=" + PercentEncodeSet.FORM.encode(pair.getValue(), encoding));
    }
    return out.toString();
  }

  private static String decode(String bytes) {
    return Encoding.UTF_8.decodeKeepingBom(PercentEncoding.decode(bytes.getBytes(ISO_8859_1)));
  }
}
