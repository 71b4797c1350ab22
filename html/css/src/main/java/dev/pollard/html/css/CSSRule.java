package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.AtRule;
import dev.pollard.html.internal.css.sheets.ContainerRule;
import dev.pollard.html.internal.css.sheets.DeclarationsRule;
import dev.pollard.html.internal.css.sheets.ImportRule;
import dev.pollard.html.internal.css.sheets.KeyframesRule;
import dev.pollard.html.internal.css.sheets.LayerBlockRule;
import dev.pollard.html.internal.css.sheets.LayerStatementRule;
import dev.pollard.html.internal.css.sheets.MediaRule;
import dev.pollard.html.internal.css.sheets.NamespaceRule;
import dev.pollard.html.internal.css.sheets.Rule;
import dev.pollard.html.internal.css.sheets.ScopeRule;
import dev.pollard.html.internal.css.sheets.StartingStyleRule;
import dev.pollard.html.internal.css.sheets.StyleRule;
import dev.pollard.html.internal.css.sheets.SupportsRule;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/**
 * A rule of a style sheet. A few kinds that have no effect, such as {@code @counter-style}, have no
 * subclass and only give their text.
 */
public class CSSRule extends PlatformObject {
  public static final int STYLE_RULE = 1;
  public static final int CHARSET_RULE = 2;
  public static final int IMPORT_RULE = 3;
  public static final int MEDIA_RULE = 4;
  public static final int FONT_FACE_RULE = 5;
  public static final int PAGE_RULE = 6;
  public static final int KEYFRAMES_RULE = 7;
  public static final int KEYFRAME_RULE = 8;
  public static final int NAMESPACE_RULE = 10;
  public static final int SUPPORTS_RULE = 12;

  private static final SparseField<Rule, CSSRule> FRONT = new SparseField<>();

  private final Rule rule;
  private final int type;

  CSSRule(Rule rule, int type) {
    this.rule = rule;
    this.type = type;
  }

  static @Nullable CSSRule of(@Nullable Rule rule) {
    return rule == null ? null : front(rule);
  }

  static CSSRule front(Rule rule) {
    return FRONT.getOrCreate(rule, CSSRule::create);
  }

  private static CSSRule create(Rule rule) {
    if (rule instanceof StyleRule style) {
      return new CSSStyleRule(style);
    } else if (rule instanceof MediaRule media) {
      return new CSSMediaRule(media);
    } else if (rule instanceof SupportsRule supports) {
      return new CSSSupportsRule(supports);
    } else if (rule instanceof ContainerRule container) {
      return new CSSContainerRule(container);
    } else if (rule instanceof StartingStyleRule starting) {
      return new CSSStartingStyleRule(starting);
    } else if (rule instanceof ScopeRule scope) {
      return new CSSScopeRule(scope);
    } else if (rule instanceof LayerBlockRule layer) {
      return new CSSLayerBlockRule(layer);
    } else if (rule instanceof LayerStatementRule layers) {
      return new CSSLayerStatementRule(layers);
    } else if (rule instanceof ImportRule reference) {
      return new CSSImportRule(reference);
    } else if (rule instanceof NamespaceRule namespace) {
      return new CSSNamespaceRule(namespace);
    } else if (rule instanceof KeyframesRule keyframes) {
      return new CSSKeyframesRule(keyframes);
    } else if (rule instanceof DeclarationsRule declarations) {
      return withDeclarations(declarations);
    }
    return new CSSRule(rule, 0);
  }

  private static CSSRule withDeclarations(DeclarationsRule rule) {
    AtRule atRule = rule.atRule();
    if (atRule == null) {
      return rule.prelude().isEmpty() ? new CSSNestedDeclarations(rule) : new CSSKeyframeRule(rule);
    }
    return switch (atRule) {
      case FONT_FACE -> new CSSFontFaceRule(rule);
      case PAGE -> new CSSPageRule(rule);
      case PROPERTY -> new CSSPropertyRule(rule);
      case COUNTER_STYLE -> new CSSRule(rule, 0);
    };
  }

  public final String getCssText() {
    return rule.toString();
  }

  /** The rule that this one is nested in, or null. */
  public final @Nullable CSSRule getParentRule() {
    return of(rule.parent());
  }

  /** The sheet that holds this rule, or null once it is removed. */
  public final @Nullable CSSStyleSheet getParentStyleSheet() {
    return CSSStyleSheet.of(rule.sheet());
  }

  /** One of this class's constants, or 0 for a kind of rule that has none. */
  public final int getType() {
    return type;
  }

  @Override
  public final String toString() {
    return getCssText();
  }
}
