package dev.pollard.layout.style;

import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.layout.FontSpec;
import java.util.Locale;
import java.util.regex.Pattern;

/** The properties that shape text and lines. */
public final class TextStyle {
  private static final Longhand FAMILY = Properties.named("font-family");
  private static final Longhand SIZE = Properties.named("font-size");
  private static final Longhand WEIGHT = Properties.named("font-weight");
  private static final Longhand SLANT = Properties.named("font-style");
  private static final Longhand LINE_HEIGHT = Properties.named("line-height");
  private static final Longhand COLLAPSE = Properties.named("white-space-collapse");
  private static final Longhand WRAP = Properties.named("text-wrap-mode");
  private static final Longhand WORD_BREAK = Properties.named("word-break");
  private static final Longhand OVERFLOW_WRAP = Properties.named("overflow-wrap");
  private static final Longhand LETTER_SPACING = Properties.named("letter-spacing");
  private static final Longhand WORD_SPACING = Properties.named("word-spacing");
  private static final Longhand TRANSFORM = Properties.named("text-transform");
  private static final Longhand ALIGN = Properties.named("text-align");
  private static final Longhand ALIGN_LAST = Properties.named("text-align-last");
  private static final Longhand INDENT = Properties.named("text-indent");
  private static final Longhand TAB_SIZE = Properties.named("tab-size");
  private static final Longhand VERTICAL_ALIGN = Properties.named("vertical-align");

  private static final Pattern INITIAL = Pattern.compile("(?<![\\p{L}\\p{N}'’])\\p{Ll}");

  /** Chromium shows no larger text. */
  private static final double MAX_FONT_SIZE = 10_000;

  public final FontSpec font;

  /** In pixels; unknown for {@code normal}. */
  public final double lineHeight;

  public final boolean collapsesSpaces;
  public final boolean keepsNewlines;

  /** Whether spaces take room at the end of a line, as {@code break-spaces} asks. */
  public final boolean breaksSpaces;

  public final boolean wraps;
  public final boolean breaksAll;
  public final boolean keepsAll;

  /** Whether a word that fits on no line is cut. */
  public final boolean cutsLongWords;

  /** Whether the narrowest width counts on such cuts. */
  public final boolean cutsAnywhere;

  public final double letterSpacing;
  public final double wordSpacing;
  private final String transform;
  public final String align;

  /** The alignment of the last line, and of one before a forced break. */
  public final String alignLast;

  public final Length indent;
  public final Value tabSize;
  public final String verticalAlign;

  /** The length by which {@code vertical-align} raises the box, or {@code auto} for a keyword. */
  public final Length raise;

  TextStyle(Properties style) {
    double size = Math.min(style.get(SIZE).resolve(0), MAX_FONT_SIZE);
    font =
        new FontSpec(
            style.text(FAMILY),
            size,
            (int) style.get(WEIGHT).number(),
            !style.get(SLANT).is("normal"));
    Value height = style.get(LINE_HEIGHT);
    lineHeight =
        height.isNumber() ? Pixels.snap(height.number() * size) : Length.of(height).resolve(size);
    String collapse = style.text(COLLAPSE);
    keepsNewlines = !collapse.equals("collapse");
    collapsesSpaces = !keepsNewlines || collapse.equals("preserve-breaks");
    breaksSpaces = collapse.equals("break-spaces");
    wraps = !style.get(WRAP).is("nowrap");
    String wordBreak = style.text(WORD_BREAK);
    String overflowWrap = style.text(OVERFLOW_WRAP);
    breaksAll = wordBreak.equals("break-all");
    keepsAll = wordBreak.equals("keep-all");
    cutsAnywhere = wraps && (wordBreak.equals("break-word") || overflowWrap.equals("anywhere"));
    cutsLongWords = cutsAnywhere || (wraps && overflowWrap.equals("break-word"));
    letterSpacing = spacing(style.get(LETTER_SPACING), size);
    wordSpacing = spacing(style.get(WORD_SPACING), size);
    transform = style.text(TRANSFORM);
    align = style.text(ALIGN);
    String last = style.text(ALIGN_LAST);
    alignLast = !last.equals("auto") ? last : align.equals("justify") ? "start" : align;
    indent = style.length(INDENT);
    tabSize = style.get(TAB_SIZE);
    Value vertical = style.get(VERTICAL_ALIGN);
    verticalAlign = vertical.text();
    raise = Length.of(vertical);
  }

  /** The text with {@code text-transform} applied. */
  public String transform(String text) {
    return switch (transform) {
      case "uppercase" -> text.toUpperCase(Locale.ROOT);
      case "lowercase" -> text.toLowerCase(Locale.ROOT);
      case "capitalize" ->
          INITIAL.matcher(text).replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT));
      default -> text;
    };
  }

  private static double spacing(Value value, double fontSize) {
    return value.isLength() ? value.resolve(fontSize) : 0;
  }
}
