package dev.pollard.html.internal.editing;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The edits, each with its <a href="https://w3c.github.io/input-events/">input type</a> and
 * command.
 */
public enum EditKind {
  TEXT("insertText", "inserttext"),
  LINE_BREAK("insertLineBreak", "insertlinebreak"),
  PARAGRAPH("insertParagraph", "insertparagraph"),
  PASTE("insertFromPaste", null),
  MARKUP("", "inserthtml"),
  DELETE_BACKWARD("deleteContentBackward", "delete"),
  DELETE_FORWARD("deleteContentForward", "forwarddelete"),
  DELETE_WORD_BACKWARD("deleteWordBackward", null),
  DELETE_WORD_FORWARD("deleteWordForward", null),
  CUT("deleteByCut", null),
  UNDO("historyUndo", "undo"),
  REDO("historyRedo", "redo"),

  // From here on, the edits are for rich text only.
  BOLD("formatBold", "bold"),
  ITALIC("formatItalic", "italic"),
  UNDERLINE("formatUnderline", "underline"),
  STRIKE("formatStrikeThrough", "strikethrough"),
  SUBSCRIPT("formatSubscript", "subscript"),
  SUPERSCRIPT("formatSuperscript", "superscript"),
  REMOVE_FORMAT("formatRemove", "removeformat"),
  LINK("insertLink", "createlink"),
  UNLINK("", "unlink"),
  IMAGE("", "insertimage"),
  RULE("", "inserthorizontalrule"),
  BLOCK("", "formatblock"),
  ORDERED_LIST("insertOrderedList", "insertorderedlist"),
  UNORDERED_LIST("insertUnorderedList", "insertunorderedlist");

  final String inputType;
  private final @Nullable String command;

  EditKind(String inputType, @Nullable String command) {
    this.inputType = inputType;
    this.command = command;
  }

  /** The edit of a command in lower case, or null. */
  static @Nullable EditKind ofCommand(String command) {
    return Stream.of(values()).filter(kind -> command.equals(kind.command)).findAny().orElse(null);
  }

  boolean needsRichText() {
    return compareTo(BOLD) >= 0;
  }

  /** Whether several of these in a row are undone together. */
  boolean isTyping() {
    return this == TEXT || this == LINE_BREAK || this == PARAGRAPH || (deletes() && this != CUT);
  }

  boolean deletes() {
    return inputType.startsWith("delete");
  }

  boolean isForward() {
    return inputType.endsWith("Forward");
  }

  /** How far a deletion reaches from a caret. */
  Motion reach() {
    return inputType.contains("Word") ? Motion.WORD : Motion.CHARACTER;
  }
}
