package dev.pollard.dom;

import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.dom.internal.selectors.InvalidSelectorException;
import dev.pollard.dom.internal.selectors.JsoupSyntax;
import dev.pollard.dom.internal.selectors.MatchContext;
import dev.pollard.dom.internal.selectors.SelectorList;
import dev.pollard.dom.internal.selectors.SelectorParser;
import dev.pollard.webidl.DOMException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A compiled list of <a href="https://developer.mozilla.org/docs/Web/CSS/CSS_selectors">CSS
 * selectors</a>. It is immutable, so one instance can serve any documents on any threads.
 *
 * <pre>{@code
 * Selector links = Selector.compile("nav a[href]");
 * for (Element link : links.all(document)) { ... }
 * }</pre>
 *
 * <p>{@code querySelector} and its kin keep recent selectors compiled. Compile one yourself to find
 * a syntax error early, to get a plain list, or to set the nesting limit.
 */
public final class Selector implements Serializable {
  private static final long serialVersionUID = 1;

  /** Parsing and matching recurse this deep with room to spare on a default stack. */
  private static final int HIGHEST_MAX_NESTING = 512;

  private static final int LONGEST_CACHED = 1024;

  // A selector replaces whichever had its place. Threads may race for one: all fields are final,
  // so the worst outcome is to compile twice.
  private static final @Nullable Selector[] CACHE = new Selector[1024];

  private final String text;
  private final int maxNesting;

  /** Whether jsoup's additions are allowed, as they are for {@link ParentNode#select}. */
  private final boolean extended;

  private final transient SelectorList list;
  private final transient boolean mentionsHost;
  private final transient @Nullable String enclosingId;

  private Selector(String operation, String text, int maxNesting, boolean extended) {
    this.text = text;
    this.maxNesting = maxNesting;
    this.extended = extended;
    SelectorParser parser = new SelectorParser(Map.of(), null, maxNesting);
    try {
      list =
          extended ? new JsoupSyntax(text).parse(parser) : parser.parse(Tokenizer.tokenize(text));
    } catch (InvalidSelectorException e) {
      DOMException error = e.toSyntaxError(operation, text);
      throw extended || text.length() > LONGEST_CACHED || !isJsoupSyntax(text, maxNesting)
          ? error
          : new DOMException(
              error.getMessage() + "; this is jsoup's syntax, which select() takes in Java",
              DOMException.SYNTAX_ERROR);
    }
    mentionsHost = parser.sawHost();
    enclosingId = list.enclosingId();
  }

  private static boolean isJsoupSyntax(String text, int maxNesting) {
    try {
      new JsoupSyntax(text).parse(new SelectorParser(Map.of(), null, maxNesting));
      return true;
    } catch (InvalidSelectorException e) {
      return false;
    }
  }

  /**
   * Compiles selectors that nest at most 256 deep.
   *
   * @throws DOMException a {@code SyntaxError} that gives the cause and the column
   */
  public static Selector compile(String selectors) {
    return cached("Selector.compile", selectors);
  }

  /**
   * Compiles selectors under another nesting limit. A selector is as deep as its number of
   * compounds plus its deepest argument: {@code ul > li:not(.done)} is 3 deep.
   *
   * @param maxNesting from 1 to 512
   * @throws DOMException a {@code SyntaxError} that gives the cause and the column
   */
  public static Selector compile(String selectors, int maxNesting) {
    if (maxNesting < 1 || maxNesting > HIGHEST_MAX_NESTING) {
      throw new IllegalArgumentException(
          "Selector.compile: maxNesting "
              + maxNesting
              + " is not from 1 to "
              + HIGHEST_MAX_NESTING);
    }
    return new Selector("Selector.compile", selectors, maxNesting, false);
  }

  /** Compiles the selectors, or finds them compiled. An error names the operation. */
  static Selector cached(String operation, String text) {
    return cached(operation, text, false);
  }

  /** As {@link #cached}, with jsoup's additions to the syntax. */
  static Selector cachedExtended(String operation, String text) {
    return cached(operation, text, true);
  }

  private static Selector cached(String operation, String text, boolean extended) {
    int hash = extended ? text.hashCode() + 1 : text.hashCode();
    int place = (hash ^ (hash >>> 16)) & (CACHE.length - 1);
    Selector selector = CACHE[place];
    if (selector == null || selector.extended != extended || !selector.text.equals(text)) {
      selector = new Selector(operation, text, SelectorParser.DEFAULT_MAX_DEPTH, extended);
      if (text.length() <= LONGEST_CACHED) {
        CACHE[place] = selector;
      }
    }
    return selector;
  }

  /** Whether the element matches, with itself as {@code :scope}. */
  public boolean matches(Element element) {
    return list.matches(element, contextFor(element));
  }

  /** The element itself or its nearest ancestor that matches, or null if none does. */
  public @Nullable Element closest(Element element) {
    return closest(element, Element.class);
  }

  <T extends Element> @Nullable T closest(Element element, Class<T> type) {
    MatchContext context = contextFor(element);
    Element candidate = element;
    while (candidate != null && !(type.isInstance(candidate) && list.matches(candidate, context))) {
      context.addCandidate();
      candidate = candidate.getParentElement();
    }
    return type.cast(candidate);
  }

  /** The root's first descendant that matches, or null if none does. */
  public @Nullable Element first(ParentNode root) {
    List<Element> found = find(root, 1);
    return found.isEmpty() ? null : found.get(0);
  }

  /** The root's descendants that match, in tree order, in a new list that the caller may change. */
  public List<Element> all(ParentNode root) {
    return find(root, Integer.MAX_VALUE);
  }

  private List<Element> find(ParentNode root, int most) {
    MatchContext context = contextFor(root);
    List<Element> found = new ArrayList<>();
    ParentNode within = root;
    if (enclosingId != null
        && root instanceof Document document
        && isSettledByIndex(document, enclosingId)) {
      Element holder = document.getElementById(enclosingId);
      if (holder == null) {
        return found;
      }
      if (list.matches(holder, context)) {
        found.add(holder);
        return found;
      }
      within = holder;
    }
    Element[] candidates =
        (most > 1 && within instanceof Document document) ? document.order.elements() : null;
    if (candidates != null) {
      list.addMatches(candidates, context, found);
      return found;
    }
    Node match = within;
    while (found.size() < most && (match = list.nextMatch(match, within, context)) != null) {
      found.add((Element) match);
    }
    return found;
  }

  private static boolean isSettledByIndex(Document document, String id) {
    return document.state.mode != DocumentState.Mode.QUIRKS && document.ids.knowsAtMostOne(id);
  }

  private MatchContext contextFor(Node scope) {
    Element host =
        mentionsHost && scope.getRootNode() instanceof ShadowRoot root ? root.getHost() : null;
    return new MatchContext(scope, host);
  }

  /** Whether the other is a selector compiled from the same text. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Selector selector && text.equals(selector.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** The text that this was compiled from. */
  @Override
  public String toString() {
    return text;
  }

  private Object readResolve() {
    return compile(text, maxNesting);
  }
}
