package dev.pollard.html.internal.editing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.range.Span;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://w3c.github.io/editing/docs/execCommand/">Editing commands</a>. As in Chromium,
 * they fire {@code input} but not {@code beforeinput}, and script may copy but not paste.
 */
public final class EditingCommands {
  private static final String SEPARATOR = "defaultparagraphseparator";
  private static final Set<String> ALWAYS_ENABLED = Set.of("copy", "selectall", SEPARATOR);
  private static final SparseField<Document, Boolean> RUNNING = new SparseField<>();

  private EditingCommands() {}

  /** Runs a command, and returns whether it could. A command cannot run inside another. */
  public static boolean execCommand(Document document, String name, boolean showUi, String value) {
    if (!queryCommandEnabled(document, name) || RUNNING.get(document) != null) {
      return false;
    }
    RUNNING.set(document, true);
    try {
      return run(document, Ascii.toLower(name), value);
    } finally {
      RUNNING.set(document, null);
    }
  }

  private static boolean run(Document document, String command, String value) {
    switch (command) {
      case "copy" -> ClipboardActions.copy(document);
      case "cut" -> perform(document, ClipboardActions.cut(document));
      case "selectall" -> selectAll(document);
      case SEPARATOR -> {
        if (Ascii.toLower(value).matches("div|p")) {
          Blocks.setSeparator(document, Ascii.toLower(value));
        }
      }
      default -> {
        return edit(document, Objects.requireNonNull(EditKind.ofCommand(command)), value);
      }
    }
    return true;
  }

  private static boolean edit(Document document, EditKind kind, String value) {
    if (kind == EditKind.UNDO || kind == EditKind.REDO) {
      return Editor.atSelection(document) instanceof ContentEditor editor
          ? editor.perform(new Edit(kind))
          : EditHistory.of(document).travel(kind);
    } else if ((kind == EditKind.BLOCK && Blocks.formatNamed(value) == null)
        || (kind == EditKind.LINK && value.isEmpty())) {
      return false;
    }
    perform(document, new Edit(kind, value));
    return true;
  }

  private static void perform(Document document, @Nullable Edit edit) {
    Editor editor = Editor.atSelection(document);
    if (editor != null && edit != null) {
      editor.perform(edit);
    }
  }

  /** Selects all of the editor that has the selection, or else all of the page. */
  public static void selectAll(Document document) {
    Editor editor = Editor.atSelection(document);
    if (editor != null) {
      editor.selectAll();
    } else if (document.getBody() != null) {
      Caret.selectContents(new Flow(document.getBody()));
    }
  }

  public static boolean queryCommandSupported(Document document, String name) {
    String command = commandOf(document, name);
    return ALWAYS_ENABLED.contains(command)
        || command.equals("cut")
        || EditKind.ofCommand(command) != null;
  }

  public static boolean queryCommandEnabled(Document document, String name) {
    String command = commandOf(document, name);
    EditKind kind = command.equals("cut") ? EditKind.CUT : EditKind.ofCommand(command);
    if (kind == null) {
      return ALWAYS_ENABLED.contains(command);
    } else if (kind == EditKind.UNDO) {
      return document.getUndoManager().canUndo();
    } else if (kind == EditKind.REDO) {
      return document.getUndoManager().canRedo();
    }
    Editor editor = Editor.atSelection(document);
    return editor != null && editor.accepts(kind);
  }

  public static boolean queryCommandState(Document document, String name) {
    return switch (commandOf(document, name)) {
      case "insertorderedlist" -> Tree.is(aroundSelection(document, "ol, ul"), "ol");
      case "insertunorderedlist" -> Tree.is(aroundSelection(document, "ol, ul"), "ul");
      default -> statesOf(document, name).equals(Set.of(true));
    };
  }

  public static boolean queryCommandIndeterm(Document document, String name) {
    return statesOf(document, name).size() > 1;
  }

  public static String queryCommandValue(Document document, String name) {
    String command = commandOf(document, name);
    EditKind kind = EditKind.ofCommand(command);
    if (kind == EditKind.BLOCK) {
      Element block = aroundSelection(document, Blocks.PARAGRAPHS + ", blockquote");
      return block == null ? "" : block.getLocalName();
    } else if (kind != null && (InlineFormat.of(kind) != null || command.endsWith("list"))) {
      return String.valueOf(queryCommandState(document, name));
    }
    return command.equals(SEPARATOR) ? Blocks.separatorOf(document) : "";
  }

  private static Set<Boolean> statesOf(Document document, String name) {
    EditKind kind = EditKind.ofCommand(commandOf(document, name));
    InlineFormat format = kind == null ? null : InlineFormat.of(kind);
    return format != null && Editor.atSelection(document) instanceof ContentEditor editor
        ? editor.statesOf(format)
        : Set.of();
  }

  private static @Nullable Element aroundSelection(Document document, String selector) {
    if (Editor.atSelection(document) instanceof ContentEditor editor) {
      Flow flow = new Flow(editor.element);
      Span span = editor.selection(flow);
      return span == null ? null : new Blocks(flow).around(span.start().node(), selector);
    }
    return null;
  }

  private static String commandOf(Document document, String name) {
    if (!Tree.state(document).html) {
      throw new DOMException(name + ": the document is XML", DOMException.INVALID_STATE_ERROR);
    }
    return Ascii.toLower(name);
  }
}
