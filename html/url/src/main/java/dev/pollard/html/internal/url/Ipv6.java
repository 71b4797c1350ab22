package dev.pollard.html.internal.url;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** <a href="https://url.spec.whatwg.org/#concept-ipv6-parser">IPv6 addresses</a>. */
final class Ipv6 {
  private static final int PIECES = 8;
  private static final Pattern PIECE = Pattern.compile("[0-9a-fA-F]{1,4}");
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  private static final Pattern DOTTED =
      Pattern.compile(String.join("\\.", Collections.nCopies(4, OCTET)));

  private final String input;

  private Ipv6(String input) {
    this.input = input;
  }

  /** The shortest form of an address. Both are in brackets. */
  static String normalize(String input) throws InvalidUrlException {
    return serialize(new Ipv6(input).parse());
  }

  private List<Integer> parse() throws InvalidUrlException {
    check(input.endsWith("]"));
    String address = input.substring(1, input.length() - 1);
    int gap = address.indexOf("::");
    if (gap < 0) {
      List<Integer> pieces = pieces(address, true);
      check(pieces.size() == PIECES);
      return pieces;
    }
    List<Integer> pieces = pieces(address.substring(0, gap), false);
    List<Integer> after = pieces(address.substring(gap + 2), true);
    int zeros = PIECES - pieces.size() - after.size();
    check(zeros > 0);
    pieces.addAll(Collections.nCopies(zeros, 0));
    pieces.addAll(after);
    return pieces;
  }

  private List<Integer> pieces(String text, boolean endsAddress) throws InvalidUrlException {
    List<Integer> pieces = new ArrayList<>();
    String[] parts = text.isEmpty() ? new String[0] : text.split(":", -1);
    for (int i = 0; i < parts.length; i++) {
      Matcher dotted = DOTTED.matcher(parts[i]);
      if (endsAddress && i == parts.length - 1 && dotted.matches()) {
        for (int group = 1; group < 4; group += 2) {
          int high = Integer.parseInt(dotted.group(group));
          pieces.add(high << 8 | Integer.parseInt(dotted.group(group + 1)));
        }
      } else {
        check(PIECE.matcher(parts[i]).matches());
        pieces.add(Integer.parseInt(parts[i], 16));
      }
    }
    return pieces;
  }

  private void check(boolean valid) throws InvalidUrlException {
    if (!valid) {
      throw new InvalidUrlException("\"" + input + "\" is no IPv6 address");
    }
  }

  private static String serialize(List<Integer> pieces) {
    int longest = 0;
    int longestEnd = 0;
    int zeros = 0;
    for (int i = 0; i < PIECES; i++) {
      zeros = pieces.get(i) == 0 ? zeros + 1 : 0;
      if (zeros > longest) {
        longest = zeros;
        longestEnd = i + 1;
      }
    }
    if (longest < 2) {
      return "[" + join(pieces) + "]";
    }
    String before = join(pieces.subList(0, longestEnd - longest));
    return "[" + before + "::" + join(pieces.subList(longestEnd, PIECES)) + "]";
  }

  private static String join(List<Integer> pieces) {
    return pieces.stream().map(Integer::toHexString).collect(Collectors.joining(":"));
  }
}
