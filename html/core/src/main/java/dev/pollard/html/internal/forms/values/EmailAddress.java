package dev.pollard.html.internal.forms.values;

import dev.pollard.webidl.internal.Ascii;
import java.util.Arrays;

/**
 * The syntax of a <a href="https://html.spec.whatwg.org/#valid-e-mail-address">valid address</a>.
 */
public final class EmailAddress {
  private static final String PUNCTUATION = ".!#$%&'*+-/=?^_`{|}~";
  private static final int LONGEST_LABEL = 63;

  private EmailAddress() {}

  public static boolean isValid(String address) {
    int at = address.indexOf('@');
    return at > 0
        && consistsOfAlphanumericsAnd(PUNCTUATION, address.substring(0, at))
        && Arrays.stream(address.substring(at + 1).split("\\.", -1))
            .allMatch(EmailAddress::isLabel);
  }

  private static boolean isLabel(String label) {
    return !label.isEmpty()
        && label.length() <= LONGEST_LABEL
        && !label.startsWith("-")
        && !label.endsWith("-")
        && consistsOfAlphanumericsAnd("-", label);
  }

  private static boolean consistsOfAlphanumericsAnd(String others, String text) {
    return text.chars().allMatch(c -> Ascii.isAlphanumeric(c) || others.indexOf(c) >= 0);
  }
}
