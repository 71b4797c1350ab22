package dev.pollard.dom.internal;

import dev.pollard.dom.ChildNode;
import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.selectors.ForwardMatcher;
import dev.pollard.dom.internal.selectors.MatchContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Takes the elements that match a selector out of a document while a parser builds it, and drops
 * everything else. After each piece of input it goes over what has been built, so the parser needs
 * no hooks and has repaired the piece's markup before anything is matched.
 */
public final class ElementStream extends Spliterators.AbstractSpliterator<Element> {
  /** A parser that can stop between pieces of its input. */
  public interface Parser {
    Document document();

    /** Parses some more. Returns false once the input has ended. */
    boolean advance() throws IOException;

    /** The nodes that may still get children. */
    Collection<? extends Node> openNodes();

    /** Says that all but the last piece has been dropped, and so counts against no limit. */
    void released();
  }

  private record Frame(ParentNode node, ForwardMatcher.Level level) {}

  private final Parser parser;
  private final ForwardMatcher matcher;
  private final Deque<Element> ready = new ArrayDeque<>();

  /** The open elements that have been entered, each the first child of the one before. */
  private final List<Frame> path = new ArrayList<>();

  /** Elements that were on the path until the parser put something before them. */
  private final Map<Node, Frame> displaced = new HashMap<>();

  /** The open element that had to end, when last looked at, before more could be dropped. */
  private @Nullable Node awaited;

  private boolean ended;

  private ElementStream(Parser parser, ForwardMatcher matcher) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.parser = parser;
    this.matcher = matcher;
    path.add(new Frame(parser.document(), matcher.top()));
  }

  /** The matches in document order. A failure to read is an {@link UncheckedIOException}. */
  public static Stream<Element> of(Parser parser, ForwardMatcher matcher) {
    return StreamSupport.stream(new ElementStream(parser, matcher), false);
  }

  /** Makes a stream of what a file holds. */
  public interface Opener {
    Stream<Element> open(InputStream in) throws IOException;
  }

  /** A stream that closes the file when it is closed itself, or cannot be opened. */
  public static Stream<Element> ofFile(Path file, Opener opener) throws IOException {
    InputStream in = Files.newInputStream(file);
    try {
      return opener.open(in).onClose(() -> close(in));
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  private static void close(InputStream in) {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean tryAdvance(Consumer<? super Element> action) {
    while (ready.isEmpty() && !ended) {
      // A parser that has failed is not asked again.
      ended = true;
      try {
        ended = !parser.advance();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      harvest(ended ? Set.of() : withAncestors(parser.openNodes()));
    }
    Element next = ready.poll();
    if (next != null) {
      action.accept(next);
    }
    return next != null;
  }

  /** The matches share a document with the parser, so other threads must not have them yet. */
  @Override
  public @Nullable Spliterator<Element> trySplit() {
    return null;
  }

  private static Set<Node> withAncestors(Collection<? extends Node> nodes) {
    Set<Node> all = new HashSet<>();
    for (Node start : nodes) {
      Node node = start;
      while (node != null && all.add(node)) {
        node = node.getParentNode();
      }
    }
    return all;
  }

  private void harvest(Set<Node> open) {
    retracePath();
    while (true) {
      Frame frame = path.get(path.size() - 1);
      Node child = frame.node.getFirstChild();
      if (child instanceof Element element) {
        if (!visit(element, frame, open)) {
          await(element);
          return;
        }
      } else if (child != null) {
        ((ChildNode) child).remove();
      } else if (frame.node instanceof Element element && !open.contains(element)) {
        path.remove(path.size() - 1);
        matcher.leave(element, frame.level);
        element.remove();
      } else {
        await(firstHoldingBack());
        return;
      }
    }
  }

  /** A template's contents stay until it ends, and so does what follows an open element. */
  private @Nullable Node firstHoldingBack() {
    return path.stream()
        .map(Frame::node)
        .filter(node -> Tree.is(node, "template") || node.getNextSibling() instanceof Element)
        .findFirst()
        .orElse(null);
  }

  private void await(@Nullable Node node) {
    if (node == null || node != awaited) {
      parser.released();
    }
    awaited = node;
  }

  /** Cuts the path where the parser has moved an element, or put a node before it. */
  private void retracePath() {
    displaced.clear();
    for (int i = 1; i < path.size(); i++) {
      if (path.get(i - 1).node.getFirstChild() != path.get(i).node) {
        List<Frame> cut = path.subList(i, path.size());
        cut.forEach(frame -> displaced.put(frame.node, frame));
        cut.clear();
      }
    }
  }

  /** Enters or finishes the element. Returns false if it must be complete first. */
  private boolean visit(Element element, Frame parent, Set<Node> open) {
    MatchContext context = new MatchContext(parser.document(), null);
    Frame known = displaced.isEmpty() ? null : displaced.remove(element);
    ForwardMatcher.Level level =
        known != null ? known.level : matcher.enter(element, parent.level, context);
    boolean complete = !open.contains(element);
    if (matcher.isCandidate(level) && !complete) {
      return false;
    }
    if (complete && known == null) {
      takeMatches(element, level, context);
    } else {
      path.add(new Frame(element, level));
    }
    return true;
  }

  /** Finds the matches in a complete subtree, and takes the outermost ones out of the tree. */
  private void takeMatches(Element root, ForwardMatcher.Level rootLevel, MatchContext context) {
    List<Element> outermost = new ArrayList<>();
    Deque<ForwardMatcher.Level> levels = new ArrayDeque<>();
    levels.push(rootLevel);
    Element enclosing = null;
    for (Element element = root; element != null; ) {
      context.addCandidate();
      if (matcher.matches(element, levels.element(), context)) {
        ready.add(element);
        if (enclosing == null) {
          enclosing = element;
          outermost.add(element);
        }
      }
      Element next = element.getFirstElementChild();
      for (Element left = element; next == null && left != null; ) {
        matcher.leave(left, levels.pop());
        enclosing = enclosing == left ? null : enclosing;
        next = left == root ? null : left.getNextElementSibling();
        left = left == root ? null : left.getParentElement();
      }
      if (next != null) {
        levels.push(matcher.enter(next, levels.element(), context));
      }
      element = next;
    }
    root.remove();
    outermost.forEach(Element::remove);
  }
}
