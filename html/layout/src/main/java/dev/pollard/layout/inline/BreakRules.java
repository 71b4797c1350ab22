package dev.pollard.layout.inline;

import dev.pollard.layout.font.Characters;
import dev.pollard.layout.style.TextStyle;

/**
 * Where a line may break between two characters that are not spaces. These are the rules of <a
 * href="https://www.unicode.org/reports/tr14/">Unicode line breaking</a> for hyphens, dashes and
 * East Asian text; scripts that need a dictionary break only at spaces.
 */
final class BreakRules {
  private static final String NEVER_FIRST = "!),.:;?]}%\"'/、。，．：；？！）］｝」』】〉》〕・ー々’”…";
  private static final String NEVER_LAST = "([{\"'（［｛「『【〈《〔‘“";
  private static final char EM_DASH = '—';

  private BreakRules() {}

  static boolean allows(int before, int after, TextStyle style) {
    if (before < 0x80 && after < 0x80 && !style.breaksAll) {
      return (before == '-' || before == '?') && NEVER_FIRST.indexOf(after) < 0;
    } else if (before == Characters.ZERO_WIDTH_SPACE || before == Characters.SOFT_HYPHEN) {
      return true;
    } else if (isGlue(before) || isGlue(after) || Characters.isInvisible(after)) {
      return false;
    } else if (NEVER_FIRST.indexOf(after) >= 0 || NEVER_LAST.indexOf(before) >= 0) {
      return false;
    }
    boolean dash =
        before == '-'
            || before == '‐'
            || before == '–'
            || (before == EM_DASH) != (after == EM_DASH);
    return dash
        || style.breaksAll
        || (!style.keepsAll && (Characters.isWide(before) || Characters.isWide(after)));
  }

  /** No-break spaces and joiners. */
  private static boolean isGlue(int c) {
    return c == 0xA0 || c == 0x202F || c == 0x2060 || c == 0x200D || c == 0xFEFF;
  }
}
