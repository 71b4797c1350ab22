package dev.pollard.html.internal.forms.pattern;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://html.spec.whatwg.org/#compiled-pattern-regular-expression">compiled
 * pattern</a>.
 */
public final class InputPattern {
  private static final int MOST_READS = 1_000_000;
  private static final int MOST_READS_PER_CHARACTER = 100;

  private final Pattern translated;

  private InputPattern(Pattern translated) {
    this.translated = translated;
  }

  /** Compiles the attribute's value. Returns null if it is faulty, and so constrains nothing. */
  public static @Nullable InputPattern compile(String source) {
    try {
      return new InputPattern(Pattern.compile(new Translator(source).translate()));
    } catch (PatternSyntaxException faulty) {
      return null;
    }
  }

  /** Whether the whole value matches. As in Chromium, a match that runs away has failed. */
  public boolean matches(String value) {
    try {
      return translated.matcher(new RationedText(value)).matches();
    } catch (RanAway | StackOverflowError gaveUp) {
      return false;
    }
  }

  private static final class RanAway extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Java's matcher has no limit on backtracking, but it has to read the text to backtrack. */
  private static final class RationedText implements CharSequence {
    private final String text;
    private long readsLeft;

    RationedText(String text) {
      this.text = text;
      this.readsLeft = MOST_READS + (long) MOST_READS_PER_CHARACTER * text.length();
    }

    @Override
    public char charAt(int index) {
      if (--readsLeft < 0) {
        throw new RanAway();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
