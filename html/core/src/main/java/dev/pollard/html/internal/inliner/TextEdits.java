package dev.pollard.html.internal.inliner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replacements in CSS text, by its original offsets. They must not overlap. */
final class TextEdits {
  private record Edit(int start, int end, String text) {}

  private final String original;
  private final List<Edit> edits = new ArrayList<>();

  TextEdits(String original) {
    this.original = original;
  }

  void replace(int start, int end, String text) {
    edits.add(new Edit(start, end, text));
  }

  /** Marks those of the declarations that have been promoted as important. */
  void promote(List<WrittenDeclaration> declarations) {
    for (WrittenDeclaration declaration : declarations) {
      if (declaration.promoted) {
        replace(declaration.end, declaration.end, " !important");
      }
    }
  }

  String apply() {
    edits.sort(Comparator.comparingInt(Edit::start));
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits) {
      out.append(original, copied, edit.start).append(edit.text);
      copied = edit.end;
    }
    return out.append(original, copied, original.length()).toString();
  }
}
