package dev.pollard.html.internal.css.sheets;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.html.internal.css.values.MediaQuery;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://drafts.csswg.org/cssom/#css-style-sheet">CSS style sheet</a>, parsed when its
 * rules are first read.
 */
public final class Sheet extends PlatformObject {
  /**
   * Where a sheet's text came from.
   *
   * @param href its address, if it was fetched
   * @param base what its relative URLs are resolved against
   * @param readable whether the page may see its rules, which it may not for another origin's
   */
  public record Source(
      @Nullable String href, @Nullable UrlRecord base, boolean quirks, boolean readable) {}

  private final Source source;
  private final @Nullable Document constructedFor;
  private final boolean constructed;
  private final List<MediaQuery> media = new ArrayList<>();
  private final RuleList rules = new RuleList(this, null);
  private @Nullable String unparsed;
  private @Nullable Element ownerNode;
  private @Nullable ImportRule ownerRule;
  private boolean disabled;
  private boolean mayAnimate;
  private long version;

  /** Weakly held, since a constructed sheet may outlive the documents that adopt it. */
  private final Set<Runnable> watchers = Collections.newSetFromMap(new WeakHashMap<>(1));

  public Sheet(Source source, String text) {
    this.source = source;
    this.unparsed = text;
    mayAnimate = AnimationHints.occurIn(text);
    constructed = false;
    constructedFor = null;
  }

  /** A constructed sheet, which only the document may adopt, or any if that is null. */
  public Sheet(@Nullable Document document, @Nullable UrlRecord base) {
    source = new Source(null, base, false, true);
    constructed = true;
    constructedFor = document;
  }

  public Source source() {
    return source;
  }

  public boolean isConstructed() {
    return constructed;
  }

  public boolean canBeAdoptedBy(Document document) {
    return constructed && (constructedFor == null || constructedFor == document);
  }

  public RuleList rules() {
    String text = unparsed;
    if (text != null) {
      unparsed = null;
      rules.appendCopies(ParsedSheets.rulesOf(text));
    }
    return rules;
  }

  /** The {@code @import} rules, found without parsing a sheet that has none. */
  public List<ImportRule> imports() {
    if (unparsed != null && !Ascii.toLower(unparsed).contains("@import")) {
      return List.of();
    }
    return rules().ofType(ImportRule.class);
  }

  public void replace(String text) {
    rules.clear();
    unparsed = text;
    noteText(text);
    changed();
  }

  /** The namespaces by prefix, the default one under the empty string. */
  Map<String, String> namespaces() {
    Map<String, String> namespaces = new HashMap<>();
    for (Rule rule : rules.all()) {
      if (rule instanceof NamespaceRule declaration) {
        namespaces.put(declaration.prefix(), declaration.uri());
      } else if (rule.stage() == Rule.Stage.BODY) {
        break;
      }
    }
    return namespaces;
  }

  /** The queries, which whoever changes them follows with {@link #changed}. */
  public List<MediaQuery> media() {
    return ownerRule == null ? media : ownerRule.media();
  }

  public void setMedia(String text) {
    media.clear();
    media.addAll(MediaQuery.parseList(Tokenizer.tokenize(text)));
    changed();
  }

  public boolean isDisabled() {
    return disabled;
  }

  public void setDisabled(boolean disabled) {
    this.disabled = disabled;
    changed();
  }

  public @Nullable Element ownerNode() {
    return ownerNode;
  }

  /** Sets the element that brings the sheet, and takes that element's {@code media}. */
  public void setOwner(@Nullable Element owner) {
    ownerNode = owner;
    if (owner != null) {
      setMedia(Objects.requireNonNullElse(Tree.attribute(owner, "media"), ""));
    }
  }

  /** Notes CSS that has been added to the sheet. */
  void noteText(String text) {
    if (!mayAnimate && AnimationHints.occurIn(text)) {
      mayAnimate = true;
      announce();
    }
  }

  /** Tells the sheet's window, if it has one, whether to expect animations. */
  public void announce() {
    Sheet top = this;
    while (top.parent() != null) {
      top = top.parent();
    }
    AnimationHints.Listener window =
        AnimationHints.listenerOf(top.ownerNode != null ? top.ownerNode : constructedFor);
    if (mayAnimate && window != null) {
      window.expectAnimations();
    }
  }

  /** The owner's title. A sheet in a shadow tree has none. */
  public @Nullable String title() {
    String title = ownerNode == null ? null : ownerNode.getAttribute("title");
    return ownerNode == null
            || title == null
            || title.isEmpty()
            || !(ownerNode.getRootNode() instanceof Document)
        ? null
        : title;
  }

  public @Nullable ImportRule ownerRule() {
    return ownerRule;
  }

  void setOwnerRule(ImportRule rule) {
    ownerRule = rule;
  }

  /** The sheet that imports this one. */
  public @Nullable Sheet parent() {
    return ownerRule == null ? null : ownerRule.sheet();
  }

  /** A number that changes whenever the set of rules that apply may have. */
  public long version() {
    return version;
  }

  /** Has the action run at each change, for as long as someone else refers to it. */
  public synchronized void watch(Runnable action) {
    watchers.add(action);
  }

  private synchronized List<Runnable> watchers() {
    return List.copyOf(watchers);
  }

  public void changed() {
    for (Sheet sheet = this; sheet != null; sheet = sheet.parent()) {
      sheet.version++;
      sheet.watchers().forEach(Runnable::run);
    }
  }
}
