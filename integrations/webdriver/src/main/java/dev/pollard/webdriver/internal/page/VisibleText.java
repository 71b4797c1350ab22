package dev.pollard.webdriver.internal.page;

import static dev.pollard.webdriver.internal.page.ShownTree.is;
import static dev.pollard.webdriver.internal.page.ShownTree.style;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * <a href="https://w3c.github.io/webdriver/#get-element-text">An element's text</a> as Selenium has
 * always given it. Unlike {@code innerText}, it is empty for what is not displayed, has a space
 * between table cells, and has no blank line between paragraphs.
 */
public final class VisibleText {
  private static final Set<String> WITHIN_A_LINE =
      Set.of(
          "inline",
          "inline-block",
          "inline-table",
          "none",
          "table-cell",
          "table-column",
          "table-column-group");
  private static final Pattern UNSEEN = Pattern.compile("[\\u200b\\u200e\\u200f]");
  private static final Pattern WORD_START = Pattern.compile("(?<![\\p{L}\\p{M}\\p{N}_'’])\\p{L}");

  /** Stands for a space that must be kept, until the text is complete. */
  private static final char KEPT_SPACE = '\u00a0';

  private final Visibility visibility;
  private final Deque<Runnable> steps = new ArrayDeque<>();
  private final List<String> lines = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();
  private boolean lineHasText;

  private VisibleText(Visibility visibility) {
    this.visibility = visibility;
  }

  public static String of(Element element, Visibility visibility) {
    VisibleText text = new VisibleText(visibility);
    text.enter(element);
    while (!text.steps.isEmpty()) {
      text.steps.pop().run();
    }
    text.breakLine();
    return String.join("\n", text.lines).strip().replace(KEPT_SPACE, ' ');
  }

  private void enter(Element element) {
    if (is(element, "br")) {
      breakLine();
      return;
    }
    String display = style(element, "display");
    if (display.equals("none") && !is(element, "option")) {
      return;
    }
    if (is(element, "td") || display.equals("table-cell")) {
      steps.push(this::endCell);
    } else if (!WITHIN_A_LINE.contains(display) && !is(element, "slot")) {
      endBlock();
      steps.push(this::endBlock);
    }
    List<Node> children = ShownTree.children(element);
    boolean shown =
        children.stream().anyMatch(Text.class::isInstance) && visibility.isDisplayed(element);
    for (int i = children.size() - 1; i >= 0; i--) {
      if (children.get(i) instanceof Element child) {
        steps.push(() -> enter(child));
      } else if (shown && children.get(i) instanceof Text text) {
        steps.push(() -> append(text.getData(), element));
      }
    }
  }

  private void append(String data, Element parent) {
    String whiteSpace = style(parent, "white-space");
    boolean keepsSpaces = whiteSpace.equals("pre") || whiteSpace.equals("pre-wrap");
    boolean keepsLines = !whiteSpace.equals("normal") && !whiteSpace.equals("nowrap");
    String text = UNSEEN.matcher(data).replaceAll("").replace("\r\n", "\n").replace('\r', '\n');
    text = transform(text, style(parent, "text-transform"));
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' && keepsLines) {
        line.append(c);
      } else if (" \n\t\f\u000b\u2028\u2029".indexOf(c) < 0) {
        line.append(c);
        lineHasText |= c != KEPT_SPACE;
      } else if (keepsSpaces) {
        line.append(KEPT_SPACE);
      } else if (!endsInSpace()) {
        line.append(' ');
      }
    }
  }

  private static String transform(String text, String transform) {
    return switch (transform) {
      case "uppercase" -> text.toUpperCase(Locale.ROOT);
      case "lowercase" -> text.toLowerCase(Locale.ROOT);
      case "capitalize" ->
          WORD_START.matcher(text).replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT));
      default -> text;
    };
  }

  private void endCell() {
    if (!line.isEmpty() && !endsInSpace()) {
      line.append(' ');
    }
  }

  private void endBlock() {
    if (lineHasText) {
      breakLine();
    }
  }

  private void breakLine() {
    lines.add(line.toString().strip());
    line.setLength(0);
    lineHasText = false;
  }

  private boolean endsInSpace() {
    return !line.isEmpty() && line.charAt(line.length() - 1) == ' ';
  }
}
