package dev.pollard.html.internal.url;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.webidl.internal.Ascii;

/**
 * The <a href="https://url.spec.whatwg.org/#percent-encoded-bytes">characters to escape</a> in each
 * part of a URL, besides controls and everything beyond ASCII.
 */
public enum PercentEncodeSet {
  C0_CONTROL(""),
  FRAGMENT(" \"<>`"),
  QUERY(" \"#<>"),
  SPECIAL_QUERY(" \"#<>'"),
  PATH(" \"#<>?^`{}"),
  USERINFO(" \"#<>?^`{}/:;=@[\\]|"),
  /** For forms, which also write a space as a plus sign. */
  FORM(" \"#<>?^`{}/:;=@[\\]|$%&+,!'()~");

  private final String members;

  PercentEncodeSet(String members) {
    this.members = members;
  }

  private boolean contains(int c) {
    return c < ' ' || c > '~' || (!Ascii.isAlphanumeric(c) && members.indexOf(c) >= 0);
  }

  /** The text with the members of this set escaped as UTF-8. */
  public String encode(String text) {
    return encode(text, Encoding.UTF_8);
  }

  /** The text with the members of this set escaped in a document's encoding. */
  public String encode(String text, Encoding encoding) {
    for (int i = 0; i < text.length(); i++) {
      if (contains(text.charAt(i))) {
        return encode(encoding.forOutput().encode(text, this::characterReference));
      }
    }
    return text;
  }

  /** A reference is always escaped, but in a form that happens along with all the rest. */
  private String characterReference(int codePoint) {
    return this == FORM ? "&#" + codePoint + ";" : "%26%23" + codePoint + "%3B";
  }

  /** The bytes as ASCII, with the members of this set escaped. */
  public String encode(byte[] bytes) {
    StringBuilder out = new StringBuilder(bytes.length + 16);
    for (byte b : bytes) {
      if (b == ' ' && this == FORM) {
        out.append('+');
      } else if (contains(b)) {
        PercentEncoding.appendEscaped(b, out);
      } else {
        out.append((char) b);
      }
    }
    return out.toString();
  }
}
