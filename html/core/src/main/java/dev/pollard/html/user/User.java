package dev.pollard.html.user;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.file.Blob;
import dev.pollard.html.file.File;
import dev.pollard.html.file.FileList;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLOptionElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.editing.Caret;
import dev.pollard.html.internal.editing.ClipboardActions;
import dev.pollard.html.internal.editing.ClipboardContent;
import dev.pollard.html.internal.editing.EditKind;
import dev.pollard.html.internal.editing.Editor;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.internal.forms.FormOwner;
import dev.pollard.html.internal.forms.SubmitButtons;
import dev.pollard.html.internal.forms.TextSelection;
import dev.pollard.html.internal.forms.UserEdits;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.html.internal.forms.values.Lines;
import dev.pollard.webidl.DOMException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Does to a page what a person would, with the trusted events that a browser fires, in its order.
 *
 * <pre>{@code
 * User.type(doc.querySelector("#name"), "Ada");
 * User.check(doc.querySelector("#terms"));
 * User.click(doc.querySelector("button"));
 * }</pre>
 *
 * <p>Each method returns once its events have been dispatched. What they set going, such as a timer
 * or a navigation, happens when the window next runs.
 *
 * <p>An action that a person could not take throws before any event fires: an {@code
 * InvalidStateError} if the element is disabled, read-only, inert or not in a document, and an
 * {@link IllegalArgumentException} if it is null or of the wrong kind. An element that is covered
 * or hidden can still be clicked.
 */
public final class User {
  private User() {}

  /** Moves the pointer onto the element. */
  public static void hover(@Nullable Element element) {
    Pointer.moveTo(Reach.present("hover", element));
  }

  /**
   * Moves the pointer onto the element and clicks, which also moves the focus. An option is chosen.
   */
  public static void click(@Nullable Element element) {
    Element target = Reach.enabled("click", element);
    Pointer.click(target);
    if (target instanceof HTMLOptionElement option) {
      Choosing.chooseOnly(option);
    }
  }

  /**
   * Turns the mouse wheel over the element. Unless a {@code wheel} listener cancels it, the nearest
   * box around the element that can move that way scrolls, or else the window. From then on the
   * page loads only the lazy content that comes into view. This needs {@code pollard-layout}.
   *
   * @param dx pixels to the right
   * @param dy pixels down
   */
  public static void scrollBy(@Nullable Element element, double dx, double dy) {
    Pointer.wheel(Reach.present("scrollBy", element), dx, dy);
  }

  /**
   * Scrolls the element to the top of the window, as far as the page allows. It affects lazy
   * content as {@link #scrollBy} does, and needs {@code pollard-layout}.
   */
  public static void scrollIntoView(@Nullable Element element) {
    Pointer.scrollIntoView(Reach.present("scrollIntoView", element));
  }

  /** Clicks twice, and fires {@code dblclick}. */
  public static void doubleClick(@Nullable Element element) {
    Pointer.doubleClick(Reach.enabled("doubleClick", element));
  }

  /**
   * Types the text, a key for each character: at the cursor if the field has the focus, and
   * otherwise at the end of its value. {@code \n} is Enter and {@code \t} is Tab. If the focus
   * moves, the rest of the keys go where it went. {@code change} fires at Enter, or when the focus
   * leaves. The field may also be a {@code contenteditable} element, or any element inside one.
   */
  public static void type(@Nullable Element field, String text) {
    Document document = Tree.document(enter("type", field));
    Lines.withLf(text).codePoints().forEach(c -> Keyboard.press(document, Key.typing(c)));
  }

  /**
   * Puts the text on the {@linkplain #clipboardText clipboard} and pastes it where {@link #type}
   * would type it.
   */
  public static void paste(@Nullable Element field, String text) {
    Element element = enter("paste", field);
    Document document = Tree.document(element);
    ClipboardContent.write(document, List.of(new Blob(text, ClipboardContent.TEXT)));
    EditingKeys.edit(element, ClipboardActions.paste(document));
  }

  /**
   * The plain text on the clipboard of the document's window, or the empty string. That clipboard
   * is in memory, and the machine's is never touched.
   */
  public static String clipboardText(Document document) {
    return ClipboardContent.textOf(ClipboardContent.read(document));
  }

  /** Gives a field the focus and the cursor, unless it has them. */
  private static Element enter(String action, @Nullable Element field) {
    if (Reach.isEditableContent(field)) {
      Element content = Reach.enabled(action, field);
      if (!Caret.isIn(content)
          || Focus.focusedIn(Tree.document(content)) != Editor.hostOf(content)) {
        Caret.moveToEndOf(content);
      }
      return content;
    }
    TextControl control = Reach.textField(action, field);
    if (!Focus.isOn(control.asElement())) {
      TextSelection.moveToEnd(control);
      Focus.focus(control.asElement());
    }
    return control.asElement();
  }

  /**
   * Replaces the whole value in one step, with no key events: as pasting over it does in a text
   * field, or as the picker of a date, time, colour or range does. In a {@code contenteditable}
   * element the text replaces all the content.
   *
   * @throws IllegalArgumentException if the input's type cannot hold the value
   */
  public static void fill(@Nullable Element field, String value) {
    if (Reach.isEditableContent(field)) {
      Filling.replaceAll(enter("fill", field), value, EditKind.TEXT);
    } else {
      Filling.fill(Reach.field("fill", field), value);
    }
  }

  /**
   * Focuses the element, if it can have the focus, and presses a key.
   *
   * @param key a character or a key's name, after any modifiers: {@code "a"}, {@code "Enter"},
   *     {@code "ArrowDown"}, {@code "Shift+Tab"}, {@code "Control+a"}
   */
  public static void press(@Nullable Element element, String key) {
    Key parsed = Key.parse(key);
    Element target = Reach.enabled("press", element);
    Focus.focus(target);
    Keyboard.press(Tree.document(target), parsed);
  }

  /** Clicks a checkbox or radio button, unless it is checked already. */
  public static void check(@Nullable Element element) {
    HTMLInputElement input =
        Reach.input("check", element, InputType::isCheckable, "a checkbox or radio button");
    if (!input.getChecked()) {
      Pointer.click(input);
    }
  }

  /** Clicks a checkbox, if it is checked. */
  public static void uncheck(@Nullable Element element) {
    HTMLInputElement input =
        Reach.input("uncheck", element, InputType.CHECKBOX::equals, "a checkbox");
    if (input.getChecked()) {
      Pointer.click(input);
    }
  }

  /**
   * Leaves exactly these options of a select selected. Each is named by its value or, failing that,
   * by its label.
   *
   * @throws DOMException a {@code NotFoundError}, which lists the options, if one is not there
   */
  public static void choose(@Nullable Element select, String... options) {
    Choosing.choose(
        Reach.of("choose", select, HTMLSelectElement.class, "a select"), List.of(options));
  }

  /** Picks the files in a file input. {@link File#read(Path)} makes one from a file on disk. */
  public static void upload(@Nullable Element element, File... files) {
    HTMLInputElement input = Reach.input("upload", element, InputType.FILE::equals, "a file input");
    Choosing.upload(input, FileList.of(files));
  }

  /**
   * Submits a form by clicking its first submit button or, if it has none, as Enter does. As in a
   * browser, an invalid control gets an {@code invalid} event and nothing is submitted.
   */
  public static void submit(@Nullable Element element) {
    HTMLFormElement form = Reach.of("submit", element, HTMLFormElement.class, "a form");
    Optional<HTMLElement> button = SubmitButtons.defaultOf(form);
    if (button.isPresent()) {
      Pointer.click(Reach.enabled("submit", button.get()));
      return;
    }
    FormOwner.controlsOf(form).toList().forEach(UserEdits::commit);
    form.requestSubmit();
  }
}
