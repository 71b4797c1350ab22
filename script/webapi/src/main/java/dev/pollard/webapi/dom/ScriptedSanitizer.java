package dev.pollard.webapi.dom;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.html.sanitizer.Sanitizer;
import dev.pollard.html.sanitizer.SanitizerConfig;
import dev.pollard.webidl.internal.Global;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sanitizing methods as script calls them, with the sanitizer among their options. */
public final class ScriptedSanitizer {
  private ScriptedSanitizer() {}

  public static Sanitizer create(Object configuration) {
    return configuration instanceof SanitizerConfig config
        ? new Sanitizer(config)
        : new Sanitizer();
  }

  public static void setHTML(ParentNode target, String markup, SetHTMLOptions options) {
    safe(options.getSanitizer()).setHTML(target, markup);
  }

  public static void setHTMLUnsafe(ParentNode target, String markup, SetHTMLOptions options) {
    Object sanitizer = options.getSanitizer();
    if (sanitizer != null) {
      asGiven(sanitizer).setHTMLUnsafe(target, markup);
    } else if (target instanceof ShadowRoot root) {
      root.setHTMLUnsafe(markup);
    } else {
      ((Element) target).setHTMLUnsafe(markup);
    }
  }

  public static Document parseHTML(Global global, String markup, SetHTMLOptions options) {
    Sanitizer sanitizer = safe(options.getSanitizer());
    Document document = ScriptedParsing.parse(global, markup, sanitizer.allowsShadowRoots());
    sanitizer.sanitize(document);
    return document;
  }

  public static Document parseHTMLUnsafe(Global global, String markup, SetHTMLOptions options) {
    Object given = options.getSanitizer();
    if (given == null) {
      return ScriptedParsing.parse(global, markup, true);
    }
    Sanitizer sanitizer = asGiven(given);
    Document document = ScriptedParsing.parse(global, markup, sanitizer.allowsShadowRoots());
    sanitizer.sanitizeUnsafe(document);
    return document;
  }

  private static Sanitizer asGiven(Object option) {
    return option instanceof Sanitizer sanitizer ? sanitizer : create(option);
  }

  /** For the safe methods, what a bare configuration does not mention is not allowed. */
  private static Sanitizer safe(@Nullable Object option) {
    if (!(option instanceof SanitizerConfig config)) {
      return option == null ? new Sanitizer() : asGiven(option);
    }
    SanitizerConfig.Builder complete = config.toBuilder();
    if (config.getComments() == null) {
      complete.comments(false);
    }
    if (config.getAttributes() != null && config.getDataAttributes() == null) {
      complete.dataAttributes(false);
    }
    if (config.getProcessingInstructions() == null
        && config.getRemoveProcessingInstructions() == null) {
      complete.processingInstructions(List.of());
    }
    return new Sanitizer(complete.build());
  }
}
