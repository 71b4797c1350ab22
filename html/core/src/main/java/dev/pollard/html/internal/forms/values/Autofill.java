package dev.pollard.html.internal.forms.values;

import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The <a href="https://html.spec.whatwg.org/#autofill-processing-model">autofill tokens</a>. */
public final class Autofill {
  private static final Set<String> CONTACT_KINDS = words("home work mobile fax pager");
  private static final Set<String> CONTACT_FIELDS =
      words(
          """
          tel tel-country-code tel-national tel-area-code tel-local tel-local-prefix
          tel-local-suffix tel-extension email impp""");
  private static final Set<String> OTHER_FIELDS =
      words(
          """
          name honorific-prefix given-name additional-name family-name honorific-suffix nickname
          organization-title username new-password current-password one-time-code organization
          street-address address-line1 address-line2 address-line3 address-level4 address-level3
          address-level2 address-level1 country country-name postal-code cc-name cc-given-name
          cc-additional-name cc-family-name cc-number cc-exp cc-exp-month cc-exp-year cc-csc cc-type
          transaction-currency transaction-amount language bday bday-day bday-month bday-year sex
          url photo""");

  private Autofill() {}

  /**
   * What {@code autocomplete} gives for a value of the attribute: its tokens if they are in order,
   * else the empty string.
   *
   * @param hidden whether the control is a hidden input, which cannot be turned on or off
   */
  public static String exposedValue(@Nullable String attribute, boolean hidden) {
    List<String> tokens = Ascii.split(attribute == null ? "" : Ascii.toLower(attribute));
    String value = String.join(" ", tokens);
    if (value.equals("on") || value.equals("off")) {
      return hidden ? "" : value;
    }
    return value.equals("webauthn") || namesAField(new ArrayDeque<>(tokens)) ? value : "";
  }

  private static boolean namesAField(Deque<String> tokens) {
    dropLastIf(tokens, "webauthn"::equals);
    if (dropLastIf(tokens, CONTACT_FIELDS::contains)) {
      dropLastIf(tokens, CONTACT_KINDS::contains);
    } else if (!dropLastIf(tokens, OTHER_FIELDS::contains)) {
      return false;
    }
    dropLastIf(tokens, token -> token.equals("shipping") || token.equals("billing"));
    dropLastIf(tokens, token -> token.startsWith("section-"));
    return tokens.isEmpty();
  }

  private static boolean dropLastIf(Deque<String> tokens, Predicate<String> test) {
    boolean found = !tokens.isEmpty() && test.test(tokens.getLast());
    if (found) {
      tokens.removeLast();
    }
    return found;
  }

  private static Set<String> words(String text) {
    return Set.copyOf(Ascii.split(text));
  }
}
