package dev.pollard.layout.replaced;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLOptionElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.internal.forms.Inputs;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.NaturalSize;
import dev.pollard.layout.font.Font;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Sides;
import java.util.Objects;

/** The sizes of the content of form controls, measured in Chromium on Linux. */
final class FormControls {
  /** A text area keeps this much room for a scroll bar, even where those take none. */
  private static final double SCROLL_BAR = 15;

  private static final double MENU_ARROW = 20;
  private static final double OPTION_PADDING = 4;
  private static final double LIST_ROW_EMS = 1.2;

  private FormControls() {}

  static NaturalSize naturalSize(Element element, Box box) {
    double em = box.style.text.font.size();
    if (element instanceof HTMLInputElement input) {
      return ofInput(input, box);
    } else if (element instanceof HTMLSelectElement select) {
      return ofSelect(select, box);
    }
    return switch (element.getLocalName()) {
      case "textarea" ->
          NaturalSize.fixed(
              Math.ceil(box.font.averageWidth() * count(element, "cols", 20)) + SCROLL_BAR,
              box.lineHeight() * count(element, "rows", 2));
      case "meter" -> NaturalSize.fixed(5 * em, em);
      case "progress" -> NaturalSize.fixed(10 * em, em);
      default -> NaturalSize.NONE;
    };
  }

  private static int count(Element element, String attribute, int fallback) {
    int count = ReplacedElements.number(element, attribute, fallback);
    return count > 0 ? count : fallback;
  }

  private static NaturalSize ofInput(HTMLInputElement input, Box box) {
    Font font = box.font;
    double line = Math.max(box.lineHeight(), font.lineSpacing());
    return switch (Inputs.typeOf(input)) {
      case CHECKBOX, RADIO ->
          box.style.nativeAppearance ? NaturalSize.fixed(13, 13) : NaturalSize.fixed(0, 0);
      case RANGE -> NaturalSize.fixed(129, 16);
      case COLOR -> NaturalSize.fixed(44, 23);
      case FILE -> NaturalSize.fixed(Math.ceil(font.advance('0') * 34), line + 6);
      case SUBMIT -> button(input, box, "Submit");
      case RESET -> button(input, box, "Reset");
      case BUTTON -> button(input, box, "");
      case IMAGE ->
          NaturalSize.fixed(
              ReplacedElements.ICON
                  + font.width(Objects.requireNonNullElse(Tree.attribute(input, "alt"), "Submit")),
              Math.max(ReplacedElements.ICON, line));
      case DATE -> picker(box, "mm/dd/yyyy");
      case TIME -> picker(box, "--:-- --");
      case DATETIME_LOCAL -> picker(box, "mm/dd/yyyy, --:-- --");
      case MONTH -> picker(box, "September yyyy");
      case WEEK -> picker(box, "Week --, yyyy");
      default ->
          NaturalSize.fixed(
              Math.ceil(font.averageWidth() * (count(input, "size", 20) - 1) + font.maxWidth()),
              line);
    };
  }

  private static NaturalSize button(Element input, Box box, String defaultLabel) {
    return NaturalSize.fixed(
        labelWidth(box, Objects.requireNonNullElse(Tree.attribute(input, "value"), defaultLabel)),
        box.lineHeight());
  }

  private static double labelWidth(Box box, String label) {
    String shown = box.style.text.transform(label);
    return Pixels.snapUp(box.font.width(shown) + box.style.text.letterSpacing * shown.length());
  }

  /** A date or a time: its fields, which have a little padding, and an icon. */
  private static NaturalSize picker(Box box, String pattern) {
    double icon = box.style.text.font.size() + 4;
    return NaturalSize.fixed(
        Math.ceil(box.font.width(pattern)) + icon + 22, Math.max(box.lineHeight(), icon));
  }

  private static NaturalSize ofSelect(HTMLSelectElement select, Box box) {
    double widest = 0;
    for (Element option : select.querySelectorAll("option")) {
      double indent = Tree.is(option.getParentNode(), "optgroup") ? 4 * box.font.advance(' ') : 0;
      widest = Math.max(widest, indent + labelWidth(box, ((HTMLOptionElement) option).getLabel()));
    }
    if (isListBox(select)) {
      double row =
          Math.max(Pixels.snap(LIST_ROW_EMS * box.style.text.font.size()), box.font.lineSpacing())
              + 1;
      return NaturalSize.fixed(
          widest > 0 ? widest + OPTION_PADDING : 0, row * count(select, "size", 4));
    }
    return box.style.nativeAppearance
        ? NaturalSize.fixed(Math.ceil(widest) + MENU_ARROW, box.font.lineSpacing() + 2)
        : NaturalSize.fixed(Math.ceil(widest), box.lineHeight());
  }

  private static boolean isListBox(Element select) {
    return count(select, "size", Tree.hasAttribute(select, "multiple") ? 4 : 1) > 1;
  }

  /** The baseline of a box of this height, or unknown if it stands on its bottom margin. */
  static double baseline(Box box, double height, Sides edges) {
    double ofText =
        edges.top() + (height - edges.sum(Axis.Y) + box.font.ascent() - box.font.descent()) / 2;
    if (box.element() instanceof HTMLInputElement input) {
      return switch (Inputs.typeOf(input)) {
        case CHECKBOX, RADIO, RANGE -> height;
        case COLOR -> height - 6;
        case IMAGE -> Pixels.UNKNOWN;
        default -> ofText;
      };
    } else if (box.element() instanceof HTMLSelectElement select) {
      return isListBox(select) ? height - 3 : ofText;
    }
    return Pixels.UNKNOWN;
  }
}
