package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.SlotAssignment;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.ComplexSelector;
import dev.pollard.dom.internal.selectors.MatchContext;
import dev.pollard.dom.internal.selectors.PseudoElement;
import dev.pollard.html.internal.css.cascade.MatchedBlock.Origin;
import dev.pollard.html.internal.css.cascade.RuleIndex.Entry;
import dev.pollard.html.internal.css.sheets.DeclarationsRule;
import dev.pollard.html.internal.css.sheets.ScopeRule;
import dev.pollard.html.internal.css.values.ContainerQuery;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the declarations for one element or pseudo-element, in all the trees that may style it. */
final class RuleMatcher {
  /** Inside any slot that the element is assigned to. */
  private static final int OWN_SHADOW_TREE = Integer.MAX_VALUE;

  /** A block with what orders it among those of its layer. The weakest is the least. */
  private record Match(MatchedBlock block, int specificity, int proximity, int order)
      implements Comparable<Match> {
    @Override
    public int compareTo(Match other) {
      int result = MatchedBlock.NORMAL.compare(block, other.block);
      result = result != 0 ? result : Integer.compare(specificity, other.specificity);
      result = result != 0 ? result : Integer.compare(other.proximity, proximity);
      return result != 0 ? result : Integer.compare(order, other.order);
    }
  }

  /** The proximity of a rule that is in no scope. */
  private static final int UNSCOPED = Integer.MAX_VALUE;

  private final ElementStyle style;
  private final StyleResolver resolver;
  private final Element element;
  private final @Nullable String pseudo;
  private final boolean atStart;
  private final List<Match> matches = new ArrayList<>();
  private final List<Entry> candidates = new ArrayList<>();

  private RuleMatcher(ElementStyle style, @Nullable String pseudo, boolean atStart) {
    this.atStart = atStart;
    this.style = style;
    this.pseudo = pseudo;
    resolver = style.resolver();
    element = style.element();
  }

  /** What applies to the element or its pseudo-element, in the order of normal declarations. */
  static List<MatchedBlock> match(ElementStyle style, SelectorKeys keys, @Nullable String pseudo) {
    return new RuleMatcher(style, pseudo, false).match(keys);
  }

  /** As {@link #match}, with the rules inside {@code @starting-style} too. */
  static List<MatchedBlock> matchAtStart(ElementStyle style, @Nullable String pseudo) {
    return new RuleMatcher(style, pseudo, true).match(SelectorKeys.of(style.element()));
  }

  private List<MatchedBlock> match(SelectorKeys keys) {
    collect(resolver.defaults(), keys, 0, null);
    collect(resolver.rulesOf(style.root()), keys, 0, null);
    ShadowRoot shadow = Tree.shadowRoot(element);
    if (shadow != null) {
      collect(resolver.rulesOf(shadow), keys, OWN_SHADOW_TREE, null);
    }
    matchSlotted();
    if (style.root() instanceof ShadowRoot inner) {
      matchParts(inner.getHost());
    }
    if (pseudo == null) {
      add(resolver.attributes().inlineStyle(element), 0, MatchedBlock.INLINE);
      add(resolver.attributes().hints(element), OWN_SHADOW_TREE, Integer.MIN_VALUE);
    }
    if (matches.isEmpty()) {
      return List.of();
    }
    Collections.sort(matches);
    MatchedBlock[] blocks = new MatchedBlock[matches.size()];
    Arrays.setAll(blocks, i -> matches.get(i).block);
    return List.of(blocks);
  }

  private void add(@Nullable DeclarationBlock block, int context, int layer) {
    if (block != null) {
      matches.add(
          new Match(new MatchedBlock(block, null, Origin.AUTHOR, context, layer), 0, UNSCOPED, 0));
    }
  }

  private void matchSlotted() {
    int context = 1;
    for (Element slot = SlotAssignment.slotOf(element);
        slot != null;
        slot = SlotAssignment.slotOf(slot)) {
      collect(
          resolver.rulesOf(slot.getRootNode()),
          SelectorKeys.of(slot),
          context++,
          new Crossing("slotted", Set.of()));
    }
  }

  private void matchParts(Element firstHost) {
    Set<String> names =
        Set.copyOf(Ascii.split(Objects.requireNonNullElse(Tree.attribute(element, "part"), "")));
    Element host = firstHost;
    for (int context = -1; host != null && !names.isEmpty(); context--) {
      Node root = host.getRootNode();
      collect(resolver.rulesOf(root), SelectorKeys.of(host), context, new Crossing("part", names));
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
   * The {@code ::slotted} or {@code ::part} that leads from a selector's subject to the element.
   */
  private record Crossing(String name, Set<String> parts) {
    boolean allows(PseudoElement step) {
      return step.name().equals(name) && parts.containsAll(step.parts());
    }
  }

  /**
   * Adds the rules whose selectors match the subject and lead from there to what is being styled.
   */
  private void collect(
      StyleResolver.Rules rules, SelectorKeys subject, int context, @Nullable Crossing crossing) {
    SelectorIndex index =
        rules.index().endingIn(pseudo != null ? pseudo : crossing != null ? crossing.name : "");
    if (index == null) {
      return;
    }
    candidates.clear();
    index.addCandidates(subject, crossing == null ? style.ancestors() : null, candidates);
    MatchContext matching = rules.context();
    Origin origin = rules == resolver.defaults() ? Origin.DEFAULT : Origin.AUTHOR;
    for (Entry entry : candidates) {
      matching.addCandidate();
      ComplexSelector selector = entry.selector();
      int proximity =
          leadsHere(selector.pseudoElements(), crossing, matching)
              ? proximity(entry, subject.element(), matching)
              : Scoping.NO_MATCH;
      if (proximity != Scoping.NO_MATCH && meets(entry.nesting())) {
        DeclarationsRule rule = entry.rule();
        MatchedBlock block =
            new MatchedBlock(
                rule.block(),
                rule.source().base(),
                origin,
                context,
                entry.nesting().layer().rank());
        matches.add(new Match(block, selector.specificity(), proximity, entry.order()));
      }
    }
  }

  private static int proximity(Entry entry, Element subject, MatchContext matching) {
    List<ScopeRule> scopes = entry.nesting().scopes();
    if (!scopes.isEmpty()) {
      return Scoping.proximity(scopes, subject, entry.selector(), matching);
    }
    return entry.selector().matches(subject, matching) ? UNSCOPED : Scoping.NO_MATCH;
  }

  private boolean meets(RuleIndex.Nesting nesting) {
    for (ContainerQuery query : nesting.containers()) {
      if (!resolver.containers().holds(query, style, pseudo)) {
        return false;
      }
    }
    return atStart || !nesting.starting();
  }

  private boolean leadsHere(
      List<PseudoElement> path, @Nullable Crossing crossing, MatchContext matching) {
    if (path.size() != (crossing == null ? 0 : 1) + (pseudo == null ? 0 : 1)
        || (crossing != null && !crossing.allows(path.get(0)))) {
      return false;
    }
    for (PseudoElement step : path) {
      if (!step.accepts(element, matching)) {
        return false;
      }
    }
    return true;
  }
}
