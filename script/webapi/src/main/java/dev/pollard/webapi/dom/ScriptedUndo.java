package dev.pollard.webapi.dom;

import dev.pollard.dom.undo.UndoManager;
import dev.pollard.html.window.Window;

/** Members of the undo history that Java has under other names. */
public final class ScriptedUndo {
  private ScriptedUndo() {}

  public static boolean getCanUndo(UndoManager history) {
    return history.canUndo();
  }

  public static boolean getCanRedo(UndoManager history) {
    return history.canRedo();
  }

  public static UndoManager getUndoManager(Window window) {
    return window.getDocument().getUndoManager();
  }
}
