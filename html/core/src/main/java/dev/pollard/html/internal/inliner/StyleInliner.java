package dev.pollard.html.internal.inliner;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.ComplexSelector;
import dev.pollard.dom.internal.selectors.Compound;
import dev.pollard.dom.internal.selectors.MatchContext;
import dev.pollard.html.internal.inliner.ElementCascade.Origin;
import dev.pollard.html.internal.inliner.WrittenRule.Condition;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Moves into {@code style} attributes the rules that always apply, and leaves the others. */
public final class StyleInliner {
  /** Promoting one rule can call for promoting another, which settles in a round or two. */
  private static final int MAX_ROUNDS = 8;

  private static final Set<String> NOT_SHOWN =
      Set.of("base", "head", "link", "meta", "script", "style", "template", "title");

  private final MatchContext context;
  private final List<Element> elements;

  /** The elements by their names, and by their ids and classes after a {@code #} or a dot. */
  private final Map<String, List<Element>> byKey = new HashMap<>();

  private final Map<Element, ElementCascade> cascades = new LinkedHashMap<>();
  private final Set<WrittenSelector> inlined = Collections.newSetFromMap(new IdentityHashMap<>());
  private int order;

  private StyleInliner(Document document) {
    context = new MatchContext(document, null);
    elements = document.querySelectorAll("*").toList();
    for (Element element : elements) {
      file(element.getLocalName(), element);
      file("#" + element.getId(), element);
      Ascii.split(Ascii.toLower(element.getClassName())).stream()
          .distinct()
          .forEach(name -> file("." + name, element));
    }
  }

  private void file(String key, Element element) {
    byKey.computeIfAbsent(Ascii.toLower(key), unused -> new ArrayList<>()).add(element);
  }

  public static void inline(Document document) {
    new StyleInliner(document).run();
  }

  private void run() {
    Map<String, Integer> layers = new HashMap<>();
    List<WrittenSheet> sheets =
        elements.stream()
            .filter(StyleInliner::isSheet)
            .map(style -> new WrittenSheet(style, layers))
            .toList();
    sheets.forEach(sheet -> sheet.rules.forEach(this::match));
    cascades.values().forEach(ElementCascade::settle);
    boolean changed = true;
    for (int round = 0; changed && round < MAX_ROUNDS; round++) {
      changed = false;
      for (ElementCascade cascade : cascades.values()) {
        changed |= cascade.promoteWinners();
      }
    }
    cascades.values().forEach(ElementCascade::writeAttribute);
    sheets.forEach(sheet -> sheet.rewrite(inlined));
  }

  private static boolean isSheet(Element element) {
    String type = Objects.requireNonNullElse(Tree.attribute(element, "type"), "");
    return element.getLocalName().equals("style")
        && (type.isEmpty() || Ascii.equalsIgnoreCase(type, "text/css"));
  }

  private void match(WrittenRule rule) {
    order++;
    for (WrittenSelector selector : rule.selectors()) {
      ComplexSelector exact = selector.exact();
      ComplexSelector possible = selector.possible();
      if (exact == null || possible == null) {
        continue;
      }
      boolean movable = selector.fixed() && rule.condition() == Condition.ALWAYS;
      List<Element> matches = matchesOf(possible);
      // A selector that matches nothing is often meant for markup that the mail program adds.
      if (movable && !matches.isEmpty() && matches.stream().allMatch(StyleInliner::isShown)) {
        inlined.add(selector);
      }
      for (Element element : matches) {
        boolean applies =
            rule.condition() != Condition.UNMET
                && (selector.fixed() || exact.matches(element, context));
        Origin origin =
            movable && isShown(element) ? Origin.INLINED : applies ? Origin.SHEET : Origin.DORMANT;
        ElementCascade cascade = cascades.computeIfAbsent(element, ElementCascade::new);
        for (WrittenDeclaration declaration : rule.declarations()) {
          cascade.add(
              new ElementCascade.Entry(
                  declaration, origin, rule.layer(), exact.specificity(), order));
        }
      }
    }
  }

  private List<Element> matchesOf(ComplexSelector selector) {
    Compound subject = selector.subject();
    String key =
        subject.id() != null
            ? "#" + subject.id()
            : subject.className() != null ? "." + subject.className() : subject.lowerName();
    List<Element> matches = new ArrayList<>();
    for (Element candidate :
        key == null ? elements : byKey.getOrDefault(Ascii.toLower(key), List.of())) {
      context.addCandidate();
      if (selector.matches(candidate, context)) {
        matches.add(candidate);
      }
    }
    return matches;
  }

  private static boolean isShown(Element element) {
    return !NOT_SHOWN.contains(element.getLocalName());
  }
}
