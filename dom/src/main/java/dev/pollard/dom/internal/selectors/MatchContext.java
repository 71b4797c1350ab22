package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The state of one query, on one thread, of a tree that does not change meanwhile.
 *
 * <p>On real pages it is fastest to walk the tree afresh for each candidate. On very deep or wide
 * trees that is quadratic or worse, so the context counts the steps taken, and once they are out of
 * proportion to the candidates, every search remembers its results.
 */
public final class MatchContext {
  private static final int FREE_STEPS = 20_000;
  private static final int STEPS_PER_CANDIDATE = 48;

  final Node scope;
  final boolean quirks;

  /** The host of the shadow tree that the selector belongs to. */
  final @Nullable Element host;

  /** Steps taken, less those allowed. */
  long steps = -FREE_STEPS;

  private final Document document;
  private final boolean html;
  private @Nullable IdentityHashMap<Object, Object> remembered;
  private boolean remembering;
  private @Nullable MatchContext outside;
  private @Nullable Landmarks landmarks;
  private @Nullable MatchLog log;

  /**
   * Starts a query.
   *
   * @param scope what {@code :scope} matches; a document stands for its root element
   * @param host what {@code :host} matches
   */
  public MatchContext(Node scope, @Nullable Element host) {
    this.scope = scope;
    this.host = host;
    document = Tree.document(scope);
    quirks = Tree.state(document).mode == DocumentState.Mode.QUIRKS;
    html = Tree.state(document).html;
  }

  /** Has the log told what matches rest on. */
  public void logTo(@Nullable MatchLog log) {
    this.log = log;
  }

  /**
   * A context for the tree as it is after some changes.
   *
   * @param onlyAppended whether no element was removed or put before another, so that counts of
   *     earlier siblings still hold and a growing list is not counted again for each new item
   */
  public MatchContext afterChanges(boolean onlyAppended) {
    MatchContext next = new MatchContext(scope, host);
    next.log = log;
    if (onlyAppended && landmarks != null) {
      next.landmarks = landmarks.survivingAppends();
    }
    return next;
  }

  /** A context in which {@code :scope} matches the element. */
  public MatchContext scopedTo(Element root) {
    MatchContext scoped = new MatchContext(root, host);
    scoped.log = log;
    return scoped;
  }

  void asked(Element element, Place place) {
    if (log != null) {
      log.asked(element, place);
    }
  }

  boolean ask(Element element, Question question) {
    Boolean known = (log != null && scope == document) ? log.knownAnswer(element, question) : null;
    if (known != null) {
      return known;
    }
    boolean answer = question.answerFor(element, this);
    if (log != null) {
      log.answered(element, question, answer);
    }
    return answer;
  }

  public Document document() {
    return document;
  }

  /** Allows for the steps that one more candidate ordinarily takes. */
  public void addCandidate() {
    steps -= STEPS_PER_CANDIDATE;
  }

  /** Whether names in selectors are compared with this element's in lower case. */
  boolean foldsCase(Element element) {
    return html && Tree.type(element).htmlName != null;
  }

  /** The host, if the node is the root of its shadow tree. */
  @Nullable Element hostAt(@Nullable Node top) {
    return host != null && top instanceof ShadowRoot ? host : null;
  }

  /** A context in which the host is an ordinary element. */
  MatchContext outside() {
    if (outside == null) {
      outside = host == null ? this : new MatchContext(scope, null);
      outside.log = log;
    }
    return outside;
  }

  ElementStates states() {
    return ElementStates.installed();
  }

  /** Where the owner keeps its results, or null while searching afresh is cheap enough. */
  public <V> @Nullable Map<Element, V> memo(Object owner) {
    remembering |= steps > 0;
    return remembering ? once(owner, IdentityHashMap::new) : null;
  }

  /** A value that is computed once for the key in this query. */
  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // A key has one user and so one type.
  public <T> T once(Object key, Supplier<T> compute) {
    if (remembered == null) {
      remembered = new IdentityHashMap<>();
    }
    Object value = remembered.get(key);
    if (value == null) {
      value = compute.get();
      remembered.put(key, value);
    }
    return (T) value;
  }

  /**
   * The element or its nearest ancestor that passes the test, looking past shadow roots.
   *
   * @param test a constant, since results are remembered under it
   */
  public @Nullable Element nearest(Element start, Predicate<Element> test) {
    Map<Element, @Nullable Element> memo = memo(test);
    Element end = start;
    while (end != null && !(memo != null && memo.containsKey(end)) && !test.test(end)) {
      steps++;
      end = above(end);
    }
    if (memo == null) {
      return end;
    }
    Element found = memo.getOrDefault(end, end);
    for (Element e = start; e != null && e != end; e = above(e)) {
      memo.put(e, found);
    }
    return found;
  }

  private static @Nullable Element above(Element element) {
    return element.getParentNode() instanceof ShadowRoot root
        ? root.getHost()
        : element.getParentElement();
  }

  Landmarks landmarks() {
    if (landmarks == null) {
      landmarks = new Landmarks();
    }
    return landmarks;
  }
}
