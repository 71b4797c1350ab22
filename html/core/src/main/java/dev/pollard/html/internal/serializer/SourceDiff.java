package dev.pollard.html.internal.serializer;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.parser.SourceLayout.Span;
import dev.pollard.html.internal.parser.Spelling;
import dev.pollard.webidl.internal.Ascii;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the changes to a document's markup that its edits call for. The longest run of steps that
 * are still in their old order stay where they are written. The others are deleted, and whatever is
 * new or has moved is written in the gaps.
 */
final class SourceDiff {
  /**
   * The elements whose start tags may be left out. Any other without one is a misnested tag's copy.
   */
  private static final Set<String> OMISSIBLE =
      Set.of("html", "head", "body", "colgroup", "tbody", "tr", "p");

  private final String markup;
  private final List<Mark> marks;
  private final Map<Step, Integer> indexOfMark = new HashMap<>();
  private final boolean careful;
  private final Patch patch = new Patch();

  /** The parts of the markup that belong to a node, unlike a tag that the parser ignored. */
  private final BitSet owned = new BitSet();

  /**
   * Starts a comparison.
   *
   * @param careful whether to write out the implied tags beside each change, and trust no spelling
   */
  SourceDiff(String markup, List<Mark> marks, boolean careful) {
    this.markup = markup;
    this.marks = marks;
    this.careful = careful;
    for (Mark mark : marks) {
      indexOfMark.put(mark.step(), indexOfMark.size());
      mark.spans().forEach(span -> owned.set(span.start(), span.end()));
    }
  }

  List<Patch.Change> changesFor(List<Step> steps) {
    int[] origins = steps.stream().mapToInt(this::originOf).toArray();
    BitSet kept = longestIncreasingRun(origins);
    if (careful) {
      dropImpliedBesideGaps(origins, kept);
    }
    int lastStep = -1;
    int lastMark = -1;
    for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
      fillGap(lastMark, origins[i], steps.subList(lastStep + 1, i));
      update(marks.get(origins[i]));
      lastStep = i;
      lastMark = origins[i];
    }
    fillGap(lastMark, marks.size(), steps.subList(lastStep + 1, steps.size()));
    return patch.changes();
  }

  /** The index of the step's mark, or -1 if it has none that can still serve. */
  private int originOf(Step step) {
    Integer index = indexOfMark.get(step);
    Integer start = step.closes() ? indexOfMark.get(new Step(step.node(), false)) : index;
    if (index == null || start == null) {
      return -1;
    }
    Mark opening = marks.get(start);
    boolean outgrown =
        step.node() instanceof Element element
            && element.hasChildNodes()
            && Tree.type(element).htmlName == null
            && marks.get(start + 1).step().node() == element
            && marks.get(start + 1).isImplied();
    return outgrown || opening.raw() != Mark.isRaw(step.node()) ? -1 : index;
  }

  /** The places of a longest increasing subsequence of the values that are not negative. */
  private static BitSet longestIncreasingRun(int[] values) {
    int[] tails = new int[values.length];
    int[] tailPlaces = new int[values.length];
    int[] previous = new int[values.length];
    int length = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i] >= 0) {
        int rank = -Arrays.binarySearch(tails, 0, length, values[i]) - 1;
        tails[rank] = values[i];
        tailPlaces[rank] = i;
        previous[i] = rank == 0 ? -1 : tailPlaces[rank - 1];
        length = Math.max(length, rank + 1);
      }
    }
    BitSet places = new BitSet();
    for (int i = length == 0 ? -1 : tailPlaces[length - 1]; i >= 0; i = previous[i]) {
      places.set(i);
    }
    return places;
  }

  /** Makes the implied tags on both sides of each gap part of it, so that they get written. */
  private void dropImpliedBesideGaps(int[] origins, BitSet kept) {
    BitSet beside = new BitSet();
    for (int i = 0; i <= origins.length; i++) {
      int before = i == 0 ? -1 : origins[i - 1];
      int after = i == origins.length ? marks.size() : origins[i];
      if (after == before + 1
          && (i == 0 || kept.get(i - 1))
          && (i == origins.length || kept.get(i))) {
        continue;
      }
      for (int j = i - 1; j >= 0 && kept.get(j) && marks.get(origins[j]).isImplied(); j--) {
        beside.set(j);
      }
      for (int j = i; kept.get(j) && isImpliedStart(marks.get(origins[j])); j++) {
        beside.set(j);
      }
    }
    kept.andNot(beside);
  }

  private static boolean isImpliedStart(Mark mark) {
    return mark.isImplied() && !mark.step().closes();
  }

  /** Brings the markup of a step that stays in its place up to date. */
  private void update(Mark mark) {
    Node node = mark.step().node();
    if (mark.step().closes() || isUnchanged(mark)) {
      return;
    }
    TokenEditor editor = new TokenEditor(markup, patch, careful);
    if (mark.isImplied()) {
      if (node instanceof Element element && OMISSIBLE.contains(element.getLocalName())) {
        patch.insert(mark.start(), fresh(mark.step()));
      }
    } else if (node instanceof Element element) {
      editor.startTag(mark.spans().get(0), mark.attributes(), element);
    } else if (node instanceof Text text) {
      refuseIfScattered(text, editor.text(mark.spans(), text.getData(), mark.raw()));
    } else {
      patch.replace(mark.start(), mark.end(), fresh(mark.step()));
    }
  }

  private static boolean isUnchanged(Mark mark) {
    Node node = mark.step().node();
    return mark.attributes().equals(Mark.attributesOf(node))
        && mark.data().equals(Objects.toString(node.getNodeValue(), ""));
  }

  /** The parser joins the texts between a table's rows, and a change must not join their markup. */
  private void refuseIfScattered(Text text, List<Span> changed) {
    List<Span> words = changed.stream().filter(piece -> !Ascii.isBlank(piece.data())).toList();
    for (int i = 1; i < words.size() && text.getLength() > 0; i++) {
      if (owned.nextSetBit(words.get(i - 1).end()) < words.get(i).start()) {
        throw Refusal.of(text, "is written in several places, and the change spans more than one");
      }
    }
  }

  /** Replaces the marks between two that stay with the steps that are there now. */
  private void fillGap(int before, int after, List<Step> steps) {
    int offset = -1;
    for (int i = before + 1, clearedUpTo = i; i < after; i++) {
      Mark mark = marks.get(i);
      mark.spans().forEach(span -> patch.delete(span.start(), span.end()));
      offset = offset < 0 && !mark.isImplied() ? mark.start() : offset;
      int close = indexOfMark.getOrDefault(new Step(mark.step().node(), true), after);
      if (i >= clearedUpTo && i < close && close < after) {
        deleteIgnoredTags(mark.start(), marks.get(close).end());
        clearedUpTo = close;
      }
    }
    if (!steps.isEmpty()) {
      int place = offset >= 0 ? offset : placeBetween(before, after, steps);
      patch.insert(place, write(steps, place));
    }
  }

  private void deleteIgnoredTags(int start, int end) {
    for (int at = start; at < end; at++) {
      if (!owned.get(at)) {
        patch.delete(at, at + 1);
      }
    }
  }

  /**
   * Markup that belongs to no node here can lie between two marks, as <code>{{/each}}</code> does
   * after a row. What is appended goes after it, and anything else stays beside its neighbour.
   */
  private int placeBetween(int before, int after, List<Step> steps) {
    int afterPrevious = before < 0 ? 0 : marks.get(before).end();
    if (after == marks.size() || careful) {
      return afterPrevious;
    }
    Mark next = marks.get(after);
    Step last = steps.get(steps.size() - 1);
    boolean wrapsNext = last.node() instanceof Element && !last.closes();
    boolean appends = next.step().closes() && !next.isImplied() && !steps.get(0).closes();
    return wrapsNext || appends ? next.start() : Math.min(afterPrevious, next.start());
  }

  private String write(List<Step> steps, int place) {
    StringBuilder out = new StringBuilder();
    for (Step step : steps) {
      int origin = originOf(step);
      Mark mark = origin < 0 ? null : marks.get(origin);
      if (losesLineFeed(step.node()) && (!out.isEmpty() || markup.startsWith(">", place - 1))) {
        out.append('\n');
      }
      out.append(mark == null || mark.isImplied() ? freshUnlessClosed(step) : moved(mark));
    }
    return out.toString();
  }

  /** The parser drops a line feed just after these start tags. */
  private static boolean losesLineFeed(Node node) {
    Node parent = node.getParentNode();
    return node instanceof Text text
        && text.getData().startsWith("\n")
        && node.getPreviousSibling() == null
        && (Tree.is(parent, "pre") || Tree.is(parent, "textarea") || Tree.is(parent, "listing"));
  }

  /** An SVG element that was written as {@code <path/>} must not get an end tag too. */
  private String freshUnlessClosed(Step step) {
    int start = originOf(new Step(step.node(), false));
    boolean closed =
        step.closes()
            && start >= 0
            && step.node() instanceof Element element
            && Tree.type(element).htmlName == null
            && markup.startsWith("/>", marks.get(start).end() - 2);
    return closed ? "" : fresh(step);
  }

  /** The markup of a step that has moved, spelt as it was. */
  private String moved(Mark mark) {
    if (mark.step().node() instanceof Element element && !mark.step().closes()) {
      String tag = markup.substring(mark.start(), mark.end());
      Patch edits = new Patch();
      new TokenEditor(tag, edits, careful)
          .startTag(new Span(0, tag.length(), ""), mark.attributes(), element);
      return Patch.apply(edits.changes(), tag);
    }
    boolean respelt = !mark.step().closes() && !isUnchanged(mark);
    return respelt || (careful && !(mark.step().node() instanceof Element))
        ? fresh(mark.step())
        : mark.spans().stream()
            .map(span -> markup.substring(span.start(), span.end()))
            .collect(Collectors.joining());
  }

  private static String fresh(Step step) {
    if (step.node() instanceof Text text && !Mark.isRaw(text)) {
      return TokenEditor.escape(text.getData(), Spelling.Place.TEXT, '<', Map.of());
    }
    HtmlSerializer serializer = new HtmlSerializer(null);
    if (step.closes()) {
      serializer.close(step.node());
    } else {
      serializer.open(step.node());
    }
    return serializer.out.toString();
  }
}
