package dev.pollard.html.internal.elements;

import dev.pollard.dom.DOMTokenList;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.internal.forms.FormOwner;
import dev.pollard.html.internal.reflect.Keywords;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The global attributes whose value does not just reflect: most are inherited from an ancestor. */
public final class GlobalAttributes {
  private static final Keywords YES_NO = new Keywords(List.of("yes", "no"), null, null, "yes");
  private static final Keywords TRUE_FALSE =
      new Keywords(List.of("true", "false"), null, null, "true");
  private static final Keywords EDITABLE =
      new Keywords(List.of("true", "false", "plaintext-only"), null, null, "true");
  private static final Keywords CAPITALS =
      new Keywords(
          List.of("off", "none", "on", "sentences", "words", "characters"), "", "sentences", "");

  private static final Set<String> UNCORRECTED_TYPES = Set.of("email", "password", "url");

  /** A nonce that a program set, and the very string that the attribute held at that time. */
  private record Nonce(String value, @Nullable String attribute) {}

  private static final SparseField<Element, Nonce> NONCE = new SparseField<>();

  private GlobalAttributes() {}

  public static boolean translates(Element element) {
    return !"no".equals(inherited(element, "translate", YES_NO));
  }

  /** Whether no {@code false} applies, for {@code spellcheck} and {@code writingsuggestions}. */
  public static boolean isLeftOn(Element element, String name) {
    return !"false".equals(inherited(element, name, TRUE_FALSE));
  }

  public static boolean isDraggable(Element element) {
    String value = Ascii.toLower(Reflect.getString(element, "draggable"));
    boolean byDefault =
        Tree.is(element, "img") || (Tree.is(element, "a") && Tree.hasAttribute(element, "href"));
    return value.equals("true") || (byDefault && !value.equals("false"));
  }

  public static String autocapitalize(Element element) {
    String hint = Reflect.getKeyword(element, "autocapitalize", CAPITALS);
    Element form = hint.isEmpty() ? formOf(element) : null;
    if (form != null) {
      hint = Reflect.getKeyword(form, "autocapitalize", CAPITALS);
    }
    return switch (hint) {
      case "off" -> "none";
      case "on" -> "sentences";
      default -> hint;
    };
  }

  public static boolean autocorrects(Element element) {
    if (element instanceof HTMLInputElement input && UNCORRECTED_TYPES.contains(input.getType())) {
      return false;
    }
    Element form = Tree.hasAttribute(element, "autocorrect") ? null : formOf(element);
    return !Ascii.equalsIgnoreCase(
        Reflect.getString(form != null ? form : element, "autocorrect"), "off");
  }

  /** The form from which the element takes the hints for typing that it does not give itself. */
  private static @Nullable Element formOf(Element element) {
    return switch (element.getLocalName()) {
      case "button", "fieldset", "input", "output", "select", "textarea" -> FormOwner.of(element);
      default -> null;
    };
  }

  public static String contentEditable(Element element) {
    return Objects.requireNonNullElse(
        Reflect.getNullableKeyword(element, "contenteditable", EDITABLE), "inherit");
  }

  public static void setContentEditable(Element element, String value) {
    String keyword = Ascii.toLower(value);
    if (!keyword.equals("inherit") && !EDITABLE.values().contains(keyword)) {
      throw new DOMException(
          "contentEditable: \"" + value + "\" is not true, false, plaintext-only or inherit",
          DOMException.SYNTAX_ERROR);
    }
    Tree.setAttribute(element, "contenteditable", keyword.equals("inherit") ? null : keyword);
  }

  /** Whether the element's own {@code contenteditable} decides, instead of an ancestor's. */
  public static boolean setsEditability(Element element) {
    return Tree.type(element).htmlName != null && !contentEditable(element).equals("inherit");
  }

  public static boolean isEditable(Element element) {
    String state = inherited(element, "contenteditable", EDITABLE);
    return state != null
        ? !state.equals("false")
        : element.isConnected() && DesignMode.isInDesignMode(Tree.document(element));
  }

  public static String nonce(Element element) {
    Nonce set = NONCE.get(element);
    String attribute = Tree.attribute(element, "nonce");
    return set != null && set.attribute() == attribute
        ? set.value()
        : Objects.requireNonNullElse(attribute, "");
  }

  public static void setNonce(Element element, String value) {
    NONCE.set(
        element,
        new Nonce(Objects.requireNonNull(value, "nonce"), Tree.attribute(element, "nonce")));
  }

  private static @Nullable String inherited(Element start, String name, Keywords keywords) {
    for (Element element = start; element != null; element = element.getParentElement()) {
      String state =
          Tree.type(element).htmlName == null
              ? null
              : Reflect.getNullableKeyword(element, name, keywords);
      if (state != null) {
        return state;
      }
    }
    return null;
  }

  public static DOMTokenList getPart(Element element) {
    return Reflect.getTokenList(element, "part", null);
  }
}
