package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.SlotAssignment;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.MatchContext;
import dev.pollard.dom.internal.selectors.PseudoElement;
import dev.pollard.html.internal.css.cascade.RuleIndex.Entry;
import dev.pollard.html.internal.css.sheets.DeclarationsRule;
import dev.pollard.html.internal.css.sheets.InlineStyle;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the declarations for one element or pseudo-element, in all the trees that may style it. */
final class RuleMatcher {
  /** Inside any slot that the element is assigned to. */
  private static final int OWN_SHADOW_TREE = Integer.MAX_VALUE;

  private final StyleResolver resolver;
  private final Element element;
  private final @Nullable String pseudo;
  private final List<MatchedBlock> matched = new ArrayList<>();

  private RuleMatcher(StyleResolver resolver, Element element, @Nullable String pseudo) {
    this.resolver = resolver;
    this.element = element;
    this.pseudo = pseudo;
  }

  /** What applies to the element, whose tree has the root. */
  static List<MatchedBlock> match(
      StyleResolver resolver, Element element, Node root, @Nullable String pseudo) {
    RuleMatcher matcher = new RuleMatcher(resolver, element, pseudo);
    matcher.matchOrdinary(resolver.defaults(), 0);
    matcher.matchOrdinary(resolver.rulesOf(root), 0);
    ShadowRoot shadow = Tree.shadowRoot(element);
    if (shadow != null) {
      matcher.matchOrdinary(resolver.rulesOf(shadow), OWN_SHADOW_TREE);
    }
    matcher.matchSlotted();
    if (root instanceof ShadowRoot inner) {
      matcher.matchParts(inner.getHost());
    }
    DeclarationBlock inline = pseudo == null ? InlineStyle.read(element) : null;
    if (inline != null) {
      matcher.matched.add(new MatchedBlock(inline, null, true, 0, MatchedBlock.INLINE, 0, 0));
    }
    DeclarationBlock hints = pseudo == null ? PresentationalHints.of(element) : null;
    if (hints != null) {
      matcher.matched.add(
          new MatchedBlock(hints, null, true, OWN_SHADOW_TREE, Integer.MIN_VALUE, 0, 0));
    }
    return matcher.matched;
  }

  private void matchOrdinary(StyleResolver.Rules rules, int context) {
    collect(rules, element, context, null);
  }

  private void matchSlotted() {
    int context = 1;
    for (Element slot = SlotAssignment.slotOf(element);
        slot != null;
        slot = SlotAssignment.slotOf(slot)) {
      collect(
          resolver.rulesOf(slot.getRootNode()),
          slot,
          context++,
          crossing -> crossing.name().equals("slotted"));
    }
  }

  private void matchParts(Element firstHost) {
    Set<String> names =
        Set.copyOf(Ascii.split(Objects.requireNonNullElse(Tree.attribute(element, "part"), "")));
    Element host = firstHost;
    for (int context = -1; host != null && !names.isEmpty(); context--) {
      Set<String> visible = names;
      Node root = host.getRootNode();
      collect(
          resolver.rulesOf(root),
          host,
          context,
          crossing -> crossing.name().equals("part") && visible.containsAll(crossing.parts()));
      names = exported(host, names);
      host = root instanceof ShadowRoot outer ? outer.getHost() : null;
    }
  }

  /** The names that the host's {@code exportparts} gives to these outside its own tree. */
  private static Set<String> exported(Element host, Set<String> names) {
    return Arrays.stream(
            Objects.requireNonNullElse(Tree.attribute(host, "exportparts"), "").split(","))
        .map(mapping -> Ascii.split(mapping.replace(':', ' ')))
        .filter(pair -> !pair.isEmpty() && names.contains(pair.get(0)))
        .map(pair -> pair.get(pair.size() - 1))
        .collect(Collectors.toSet());
  }

  /**
   * Adds the rules whose selectors match the subject and lead from there to what is being styled.
   *
   * @param crossing tests the {@code ::slotted} or {@code ::part} between the two, if there is one
   */
  private void collect(
      StyleResolver.Rules rules,
      Element subject,
      int context,
      @Nullable Predicate<PseudoElement> crossing) {
    MatchContext matching = rules.context();
    rules
        .index()
        .file(crossing != null || pseudo != null)
        .forCandidates(
            subject,
            entry -> {
              matching.addCandidate();
              if (leadsHere(entry.selector().pseudoElements(), crossing, matching)
                  && entry.selector().matches(subject, matching)) {
                add(entry, rules.index() != DefaultSheet.INDEX, context);
              }
            });
  }

  private boolean leadsHere(
      List<PseudoElement> path,
      @Nullable Predicate<PseudoElement> crossing,
      MatchContext matching) {
    if (path.size() != (crossing == null ? 0 : 1) + (pseudo == null ? 0 : 1)) {
      return false;
    }
    return path.isEmpty()
        || ((crossing == null || crossing.test(path.get(0)))
            && (pseudo == null || path.get(path.size() - 1).name().equals(pseudo))
            && path.stream().allMatch(step -> step.accepts(element, matching)));
  }

  private void add(Entry entry, boolean author, int context) {
    DeclarationsRule rule = entry.rule();
    matched.add(
        new MatchedBlock(
            rule.block(),
            rule.source().base(),
            author,
            context,
            entry.layer().rank(),
            entry.selector().specificity(),
            entry.order()));
  }
}
