package dev.pollard.html.css;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.css.cascade.Display;
import dev.pollard.html.internal.css.sheets.ImportRule;
import dev.pollard.html.internal.css.sheets.Sheet;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/**
 * A style sheet with its rules. Those of a sheet from another origin apply, but reading or changing
 * them throws a {@code SecurityError}.
 */
public final class CSSStyleSheet extends StyleSheet {
  private static final SparseField<Sheet, CSSStyleSheet> FRONT = new SparseField<>();

  private @Nullable CSSRuleList rules;

  /** An empty sheet, to fill with {@link #replaceSync} and pass to {@link Styles#adoptSheets}. */
  public CSSStyleSheet() {
    this(new Sheet((Document) null, null));
  }

  /**
   * An empty sheet that only this document and its shadow roots can adopt, as script makes them.
   */
  public CSSStyleSheet(Document document, CSSStyleSheetInit options) {
    this(new Sheet(document, baseOf(document, options.getBaseURL())));
    sheet().setMedia(options.getMedia());
    setDisabled(options.getDisabled());
  }

  private CSSStyleSheet(Sheet sheet) {
    super(sheet);
    FRONT.set(sheet, this);
  }

  private static UrlRecord baseOf(Document document, @Nullable String url) {
    UrlRecord base = url == null ? DocumentURLs.base(document) : DocumentURLs.parse(document, url);
    if (base == null) {
      throw new DOMException(
          "CSSStyleSheet: the baseURL \"" + url + "\" is invalid", DOMException.NOT_ALLOWED_ERROR);
    }
    return base;
  }

  static CSSStyleSheet front(Sheet sheet) {
    return FRONT.getOrCreate(sheet, CSSStyleSheet::new);
  }

  static @Nullable CSSStyleSheet of(@Nullable Sheet sheet) {
    return sheet == null ? null : front(sheet);
  }

  /** The {@code @import} rule that loaded this sheet, or null. */
  public @Nullable CSSRule getOwnerRule() {
    return CSSRule.of(sheet().ownerRule());
  }

  public CSSRuleList getCssRules() {
    checkReadable("cssRules");
    if (rules == null) {
      rules = new CSSRuleList(sheet()::rules);
    }
    return rules;
  }

  /** As {@link #insertRule(String, int)}, at the start. */
  public int insertRule(String rule) {
    return insertRule(rule, 0);
  }

  /**
   * Inserts one rule and gives its index.
   *
   * @throws DOMException if the text is not one valid rule, or the rule cannot stand at the index
   */
  public int insertRule(String rule, int index) {
    checkReadable("insertRule");
    sheet().rules().insert(rule, index);
    if (sheet().rules().all().get(index) instanceof ImportRule inserted) {
      loadImport(inserted);
    }
    return index;
  }

  private void loadImport(ImportRule rule) {
    Sheet top = sheet();
    while (top.parent() != null) {
      top = top.parent();
    }
    Element owner = top.ownerNode();
    if (owner != null
        && Tree.state(owner).window != null
        && Tree.state(owner).global instanceof Display display) {
      display.loadImport(rule);
    }
  }

  /** Removes the rule at the index, or throws an {@code IndexSizeError} if there is none. */
  public void deleteRule(int index) {
    checkReadable("deleteRule");
    sheet().rules().delete(index);
  }

  /**
   * Replaces the rules of a constructed sheet. Any {@code @import} is dropped.
   *
   * @throws DOMException a {@code NotAllowedError} if the sheet belongs to an element
   */
  public void replaceSync(String text) {
    if (!sheet().isConstructed()) {
      throw new DOMException(
          "replaceSync: only a constructed sheet can be replaced", DOMException.NOT_ALLOWED_ERROR);
    }
    sheet().replace(text);
  }

  private void checkReadable(String operation) {
    if (!sheet().source().readable()) {
      throw new DOMException(
          operation + ": " + getHref() + " is from another origin", DOMException.SECURITY_ERROR);
    }
  }
}
