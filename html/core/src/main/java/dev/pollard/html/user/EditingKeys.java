package dev.pollard.html.user;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.internal.editing.ClipboardActions;
import dev.pollard.html.internal.editing.Edit;
import dev.pollard.html.internal.editing.EditKind;
import dev.pollard.html.internal.editing.EditingCommands;
import dev.pollard.html.internal.editing.Editor;
import dev.pollard.html.internal.editing.Motion;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** The keys that edit text, move the caret or use the clipboard. */
final class EditingKeys {
  private EditingKeys() {}

  /** Does what a key does as it goes down, and returns whether it is such a key. */
  static boolean onKeyDown(Element target, Key key) {
    if ((key.holds("Control") || key.holds("Meta")) && onShortcut(target, key)) {
      return true;
    }
    Editor editor = Editor.of(target);
    if (editor == null) {
      return false;
    }
    boolean far = key.isShortcut();
    boolean extend = key.holds("Shift");
    switch (key.name()) {
      case "Backspace" ->
          edit(target, far ? EditKind.DELETE_WORD_BACKWARD : EditKind.DELETE_BACKWARD);
      case "Delete" -> edit(target, far ? EditKind.DELETE_WORD_FORWARD : EditKind.DELETE_FORWARD);
      case "ArrowLeft" -> editor.move(far ? Motion.WORD : Motion.CHARACTER, false, extend);
      case "ArrowRight" -> editor.move(far ? Motion.WORD : Motion.CHARACTER, true, extend);
      case "Home" -> editor.move(far ? Motion.ALL : Motion.LINE_EDGE, false, extend);
      case "End" -> editor.move(far ? Motion.ALL : Motion.LINE_EDGE, true, extend);
      case "ArrowUp", "ArrowDown" -> {
        if (target instanceof HTMLInputElement) {
          return false;
        }
        editor.move(Motion.LINE, key.name().equals("ArrowDown"), extend);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean onShortcut(Element target, Key key) {
    Document document = Tree.document(target);
    switch (Ascii.toLower(key.name())) {
      case "a" -> EditingCommands.selectAll(document);
      case "c" -> ClipboardActions.copy(document);
      case "x" -> edit(target, ClipboardActions.cut(document));
      case "v" -> edit(target, ClipboardActions.paste(document));
      case "z" -> edit(target, key.holds("Shift") ? EditKind.REDO : EditKind.UNDO);
      case "y" -> edit(target, EditKind.REDO);
      case "b" -> edit(target, EditKind.BOLD);
      case "i" -> edit(target, EditKind.ITALIC);
      case "u" -> edit(target, EditKind.UNDERLINE);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void edit(Element target, EditKind kind) {
    edit(target, new Edit(kind));
  }

  /** Makes an edit, if there is one and the target can still be edited. */
  static void edit(Element target, @Nullable Edit edit) {
    Editor editor = Editor.of(target);
    if (editor != null && edit != null) {
      editor.performForUser(edit);
    }
  }
}
