package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.internal.selectors.ComplexSelector;
import dev.pollard.dom.internal.selectors.PseudoElement;
import dev.pollard.dom.internal.selectors.SelectorList;
import dev.pollard.html.internal.css.sheets.AtRule;
import dev.pollard.html.internal.css.sheets.ContainerRule;
import dev.pollard.html.internal.css.sheets.DeclarationsRule;
import dev.pollard.html.internal.css.sheets.GroupRule;
import dev.pollard.html.internal.css.sheets.ImportRule;
import dev.pollard.html.internal.css.sheets.KeyframesRule;
import dev.pollard.html.internal.css.sheets.LayerBlockRule;
import dev.pollard.html.internal.css.sheets.LayerStatementRule;
import dev.pollard.html.internal.css.sheets.Rule;
import dev.pollard.html.internal.css.sheets.RuleList;
import dev.pollard.html.internal.css.sheets.ScopeRule;
import dev.pollard.html.internal.css.sheets.Sheet;
import dev.pollard.html.internal.css.sheets.StartingStyleRule;
import dev.pollard.html.internal.css.sheets.StyleRule;
import dev.pollard.html.internal.css.values.ContainerQuery;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.css.values.MediaQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one tree's sheets that apply on a device, by what an element needs to match them.
 */
final class RuleIndex {
  /** What the rules around a rule say about it. */
  record Nesting(
      Layer layer, List<ContainerQuery> containers, List<ScopeRule> scopes, boolean starting) {}

  /** One selector of a rule. */
  record Entry(
      ComplexSelector selector,
      AncestorFilter ancestors,
      DeclarationsRule rule,
      Nesting nesting,
      int order) {}

  /**
   * An at-rule that defines a name. Of several for one name, that in the strongest layer counts.
   */
  private record Definition(Rule rule, Layer layer) {}

  private final Device device;

  /** By the last pseudo-element of the selector, or under the empty string if it has none. */
  private final Map<String, SelectorIndex> indexes = new HashMap<>();

  private final List<ComplexSelector> selectors = new ArrayList<>();
  private final List<ComplexSelector> scopeSelectors = new ArrayList<>();
  private final List<Definition> definitions = new ArrayList<>();
  private final Map<String, DeclarationBlock> registrations = new HashMap<>();
  private final Map<String, KeyframesRule> keyframes = new HashMap<>();
  private final List<DeclarationsRule> fontFaces = new ArrayList<>();
  private boolean hasContainerQueries;
  private boolean hasStartingStyles;
  private int count;

  RuleIndex(List<Sheet> sheets, Device device) {
    this.device = device;
    Layer root = new Layer();
    sheets.forEach(sheet -> add(sheet, new Nesting(root, List.of(), List.of(), false)));
    root.assignRanks();
    definitions.sort(Comparator.comparingInt(definition -> definition.layer.rank()));
    definitions.forEach(definition -> define(definition.rule));
  }

  private void define(Rule rule) {
    if (rule instanceof KeyframesRule frames) {
      keyframes.put(frames.name(), frames);
    } else if (rule instanceof DeclarationsRule face && face.atRule() == AtRule.FONT_FACE) {
      fontFaces.add(face);
    } else if (rule instanceof DeclarationsRule property && property.atRule() == AtRule.PROPERTY) {
      registrations.put(property.name(), property.block());
    }
  }

  private void add(Sheet sheet, Nesting nesting) {
    if (!sheet.isDisabled() && MediaQuery.anyMatches(sheet.media(), device)) {
      add(sheet.rules(), nesting);
    }
  }

  private void add(RuleList rules, Nesting nesting) {
    for (Rule rule : rules.all()) {
      if (rule instanceof StyleRule style) {
        add(style.selectors(), style, nesting);
        add(style.children(), nesting);
      } else if (rule instanceof DeclarationsRule declarations) {
        StyleRule parent = rules.styleRule();
        if (parent != null) {
          add(parent.selectors(), declarations, nesting);
        } else {
          definitions.add(new Definition(rule, nesting.layer()));
        }
      } else if (rule instanceof KeyframesRule) {
        definitions.add(new Definition(rule, nesting.layer()));
      } else if (rule instanceof GroupRule group && group.applies(device)) {
        add(group.children(), inside(group, nesting));
      } else if (rule instanceof LayerStatementRule statement) {
        statement.names().forEach(nesting.layer()::sublayer);
      } else if (rule instanceof ImportRule reference
          && reference.isSupported()
          && MediaQuery.anyMatches(reference.media(), device)) {
        // The layer is declared even if the sheet never loads.
        Nesting inner = inLayer(reference.layer(), nesting);
        if (reference.imported() != null) {
          add(reference.imported(), inner);
        }
      }
    }
  }

  private Nesting inside(GroupRule group, Nesting outer) {
    if (group instanceof ContainerRule container) {
      hasContainerQueries = true;
      List<ContainerQuery> queries = new ArrayList<>(outer.containers());
      queries.add(container.query());
      return new Nesting(outer.layer(), queries, outer.scopes(), outer.starting());
    }
    if (group instanceof ScopeRule scope) {
      Stream.of(scope.start(), scope.end())
          .filter(Objects::nonNull)
          .forEach(list -> scopeSelectors.addAll(list.members()));
      return new Nesting(
          outer.layer(),
          outer.containers(),
          Stream.concat(outer.scopes().stream(), Stream.of(scope)).toList(),
          outer.starting());
    }
    if (group instanceof StartingStyleRule) {
      hasStartingStyles = true;
      return new Nesting(outer.layer(), outer.containers(), outer.scopes(), true);
    }
    return inLayer(group instanceof LayerBlockRule ? group.prelude() : null, outer);
  }

  private static Nesting inLayer(@Nullable String name, Nesting outer) {
    return name == null
        ? outer
        : new Nesting(
            outer.layer().sublayer(name), outer.containers(), outer.scopes(), outer.starting());
  }

  private void add(SelectorList list, DeclarationsRule rule, Nesting nesting) {
    count++;
    for (ComplexSelector selector : list.members()) {
      List<PseudoElement> path = selector.pseudoElements();
      selectors.add(selector);
      indexes
          .computeIfAbsent(
              path.isEmpty() ? "" : path.get(path.size() - 1).name(), unused -> new SelectorIndex())
          .add(new Entry(selector, AncestorFilter.neededBy(selector), rule, nesting, count));
    }
  }

  /** The selectors that end in the pseudo-element, or in none if its name is empty. */
  @Nullable SelectorIndex endingIn(String pseudoElement) {
    return indexes.get(pseudoElement);
  }

  List<ComplexSelector> selectors() {
    return selectors;
  }

  /** The selectors of the roots and limits of scopes. */
  List<ComplexSelector> scopeSelectors() {
    return scopeSelectors;
  }

  /** The descriptors of the {@code @property} rules, by the names of their properties. */
  Map<String, DeclarationBlock> registrations() {
    return registrations;
  }

  boolean hasContainerQueries() {
    return hasContainerQueries;
  }

  boolean hasStartingStyles() {
    return hasStartingStyles;
  }

  @Nullable KeyframesRule keyframes(String name) {
    return keyframes.get(name);
  }

  /** The {@code @font-face} rules, the weakest first. */
  List<DeclarationsRule> fontFaces() {
    return fontFaces;
  }
}
