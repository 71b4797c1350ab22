package dev.pollard.html.internal.url;

import dev.pollard.webidl.internal.Ascii;

/**
 * <a href="https://url.spec.whatwg.org/#concept-ipv4-parser">IPv4 addresses</a> in any notation.
 */
final class Ipv4 {
  private static final long TOO_LARGE = 1L << 32;
  private static final long NOT_A_NUMBER = -1;

  private Ipv4() {}

  /** Whether a host in lower case must be read as an address. */
  static boolean endsInNumber(String host) {
    String labels = withoutLastDot(host);
    String last = labels.substring(labels.lastIndexOf('.') + 1);
    return !last.isEmpty()
        && Ascii.isDigit(last.charAt(0))
        && (last.chars().allMatch(Ascii::isDigit) || number(last) != NOT_A_NUMBER);
  }

  /** The address as four decimal numbers. */
  static String normalize(String host) throws InvalidUrlException {
    String[] parts = withoutLastDot(host).split("\\.", -1);
    long address = 0;
    int freeBits = 32;
    for (int i = 0; i < parts.length; i++) {
      // The last number fills all the bytes that are left.
      int bits = i == parts.length - 1 ? freeBits : 8;
      long value = number(parts[i]);
      if (parts.length > 4 || value == NOT_A_NUMBER || value >= 1L << bits) {
        throw new InvalidUrlException("\"" + host + "\" ends in a number but is no IPv4 address");
      }
      address = address << bits | value;
      freeBits -= bits;
    }
    return (address >> 24)
        + "."
        + (address >> 16 & 0xFF)
        + "."
        + (address >> 8 & 0xFF)
        + "."
        + (address & 0xFF);
  }

  private static String withoutLastDot(String host) {
    return host.endsWith(".") ? host.substring(0, host.length() - 1) : host;
  }

  private static long number(String part) {
    int radix = part.startsWith("0x") ? 16 : part.startsWith("0") ? 8 : 10;
    long value = 0;
    for (int i = radix == 16 ? 2 : 0; i < part.length(); i++) {
      int digit = Character.digit(part.charAt(i), radix);
      if (digit < 0) {
        return NOT_A_NUMBER;
      }
      value = Math.min(value * radix + digit, TOO_LARGE);
    }
    return part.isEmpty() ? NOT_A_NUMBER : value;
  }
}
