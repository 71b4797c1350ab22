package dev.pollard.html.internal.scripts;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** What a {@code <script>} holds. */
public enum ScriptKind {
  CLASSIC,
  MODULE,
  IMPORTMAP;

  /** The kind that {@code HTMLScriptElement.supports} knows by this name, or null. */
  public static @Nullable ScriptKind named(String name) {
    return switch (name) {
      case "classic" -> CLASSIC;
      case "module" -> MODULE;
      case "importmap" -> IMPORTMAP;
      default -> null;
    };
  }

  /** Null for a data block. */
  static @Nullable ScriptKind of(Element script) {
    String type = Tree.attribute(script, "type");
    if (type == null) {
      String language = Tree.attribute(script, "language");
      return language == null
              || language.isEmpty()
              || MimeType.isJavaScriptEssence("text/" + language)
          ? CLASSIC
          : null;
    }
    if (type.isEmpty() || MimeType.isJavaScriptEssence(Ascii.strip(type))) {
      return CLASSIC;
    }
    ScriptKind kind = named(Ascii.toLower(type));
    return kind == CLASSIC ? null : kind;
  }
}
