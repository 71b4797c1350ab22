package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.internal.selectors.ComplexSelector;
import dev.pollard.dom.internal.selectors.SelectorList;
import dev.pollard.html.internal.css.sheets.DeclarationsRule;
import dev.pollard.html.internal.css.sheets.GroupRule;
import dev.pollard.html.internal.css.sheets.ImportRule;
import dev.pollard.html.internal.css.sheets.LayerBlockRule;
import dev.pollard.html.internal.css.sheets.LayerStatementRule;
import dev.pollard.html.internal.css.sheets.Rule;
import dev.pollard.html.internal.css.sheets.RuleList;
import dev.pollard.html.internal.css.sheets.Sheet;
import dev.pollard.html.internal.css.sheets.StyleRule;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.css.values.MediaQuery;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one tree's sheets that apply on a device, filed by what an element needs to match
 * them.
 */
final class RuleIndex {
  /** One selector of a rule. */
  record Entry(ComplexSelector selector, DeclarationsRule rule, Layer layer, int order) {}

  private final Device device;
  private final SelectorFile forElements = new SelectorFile();
  private final SelectorFile forPseudoElements = new SelectorFile();
  private final Map<String, DeclarationsRule> registrations = new HashMap<>();
  private int count;

  RuleIndex(List<Sheet> sheets, Device device) {
    this.device = device;
    Layer root = new Layer();
    sheets.forEach(sheet -> add(sheet, root));
    root.assignRanks();
  }

  private void add(Sheet sheet, Layer layer) {
    if (!sheet.isDisabled() && MediaQuery.anyMatches(sheet.media(), device)) {
      add(sheet.rules(), layer);
    }
  }

  private void add(RuleList rules, Layer layer) {
    for (Rule rule : rules.all()) {
      if (rule instanceof StyleRule style) {
        add(style.selectors(), style, layer);
        add(style.children(), layer);
      } else if (rule instanceof DeclarationsRule declarations) {
        StyleRule parent = rules.styleRule();
        if (parent != null) {
          add(parent.selectors(), declarations, layer);
        } else {
          registrations.put(declarations.prelude(), declarations);
        }
      } else if (rule instanceof GroupRule group && group.applies(device)) {
        add(
            group.children(),
            group instanceof LayerBlockRule ? layer.sublayer(group.prelude()) : layer);
      } else if (rule instanceof LayerStatementRule statement) {
        statement.names().forEach(layer::sublayer);
      } else if (rule instanceof ImportRule reference) {
        add(reference, layer);
      }
    }
  }

  private void add(ImportRule rule, Layer layer) {
    String name = rule.layer();
    Sheet sheet = rule.imported();
    if (sheet != null) {
      add(sheet, name == null ? layer : layer.sublayer(name));
    }
  }

  private void add(SelectorList selectors, DeclarationsRule rule, Layer layer) {
    count++;
    for (ComplexSelector selector : selectors.members()) {
      file(!selector.pseudoElements().isEmpty()).add(new Entry(selector, rule, layer, count));
    }
  }

  /** The selectors that end in a pseudo-element, or the others. */
  SelectorFile file(boolean pseudoElements) {
    return pseudoElements ? forPseudoElements : forElements;
  }

  /** The descriptors of the custom property's {@code @property} rule, if it has one. */
  @Nullable DeclarationBlock registration(String name) {
    DeclarationsRule rule = registrations.isEmpty() ? null : registrations.get("@property " + name);
    return rule == null ? null : rule.block();
  }
}
