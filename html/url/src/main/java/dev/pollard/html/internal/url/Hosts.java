package dev.pollard.html.internal.url;

import dev.pollard.vendor.idna.Uts46;
import dev.pollard.webidl.internal.Ascii;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The <a href="https://url.spec.whatwg.org/#host-parsing">host parser</a>. Hosts are strings. */
public final class Hosts {
  private static final String FORBIDDEN_ANYWHERE = "\0\t\n\r #/:<>?@[\\]^|";

  /** Far beyond what DNS allows. Mapping takes quadratic time at worst, so it needs a bound. */
  private static final int LONGEST_INTERNATIONAL = 10_000;

  private Hosts() {}

  /** Whether the serialized host of a special URL is an address, and not a domain. */
  public static boolean isIpAddress(String host) {
    return host.startsWith("[") || Ipv4.endsInNumber(host);
  }

  static String parseForFile(String input) throws InvalidUrlException {
    String host = input.isEmpty() ? "" : parse(input, true);
    return host.equals("localhost") ? "" : host;
  }

  static String parse(String input, boolean special) throws InvalidUrlException {
    if (input.startsWith("[")) {
      return Ipv6.normalize(input);
    }
    if (!special) {
      refuseForbidden(input, false);
      return PercentEncodeSet.C0_CONTROL.encode(input);
    }
    String domain = PercentEncoding.decodeToString(input);
    // An ASCII domain is taken as it is, which also keeps the IDNA tables from being loaded.
    String ascii = isAscii(domain) ? Ascii.toLower(domain) : toAscii(domain);
    if (ascii == null || ascii.isEmpty()) {
      throw new InvalidUrlException("\"" + input + "\" is not a valid domain name");
    }
    refuseForbidden(ascii, true);
    return Ipv4.endsInNumber(ascii) ? Ipv4.normalize(ascii) : ascii;
  }

  private static @Nullable String toAscii(String domain) {
    return domain.length() > LONGEST_INTERNATIONAL ? null : Uts46.toAscii(domain);
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  private static void refuseForbidden(String host, boolean domain) throws InvalidUrlException {
    for (int i = 0; i < host.length(); i++) {
      char c = host.charAt(i);
      boolean forbiddenInDomain = c < ' ' || c == '%' || c == 0x7F;
      if (FORBIDDEN_ANYWHERE.indexOf(c) >= 0 || (domain && forbiddenInDomain)) {
        String code = HexFormat.of().withUpperCase().toHexDigits(c);
        throw new InvalidUrlException("a host cannot hold the character U+" + code);
      }
    }
  }
}
