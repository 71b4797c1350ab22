package dev.pollard.html.internal.css.sheets;

import dev.pollard.webidl.DOMException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules of a sheet, or those inside a rule. */
public final class RuleList {
  private final Sheet sheet;
  private final @Nullable Rule owner;
  private final List<Rule> rules = new ArrayList<>();

  RuleList(Sheet sheet, @Nullable Rule owner) {
    this.sheet = sheet;
    this.owner = owner;
  }

  Sheet sheet() {
    return sheet;
  }

  @Nullable Rule owner() {
    return owner;
  }

  public List<Rule> all() {
    return Collections.unmodifiableList(rules);
  }

  <R extends Rule> List<R> ofType(Class<R> type) {
    return rules.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The nearest style rule around this list. */
  public @Nullable StyleRule styleRule() {
    return owner == null ? null : owner instanceof StyleRule rule ? rule : owner.home.styleRule();
  }

  /** Whether an {@code @scope} is nearer around this list than any style rule. */
  boolean isInScope() {
    return owner != null
        && !(owner instanceof StyleRule)
        && (owner instanceof ScopeRule || owner.home.isInScope());
  }

  int depth() {
    return owner == null ? 0 : owner.home.depth() + 1;
  }

  /** Adds a rule that the parser read, unless it comes too late. */
  void append(@Nullable Rule rule) {
    if (rule != null && fitsAt(rule, rules.size())) {
      rules.add(rule);
    }
  }

  /** Adds copies of another list's rules. A constructed sheet takes no {@code @import}. */
  void appendCopies(RuleList originals) {
    for (Rule original : originals.rules) {
      if (original instanceof ImportRule && sheet.isConstructed()) {
        continue;
      }
      Rule copy = original.copyFor(this);
      rules.add(copy);
      if (original instanceof StyleRule style) {
        ((StyleRule) copy).children().appendCopies(style.children());
      } else if (original instanceof GroupRule group) {
        ((GroupRule) copy).children().appendCopies(group.children());
      }
    }
  }

  /** <a href="https://drafts.csswg.org/cssom/#insert-a-css-rule">Insert a CSS rule</a>. */
  public void insert(String text, int index) {
    checkIndex("insertRule", index, rules.size() + 1);
    Rule rule = RuleParser.parseOne(text, this);
    if (rule == null || (rule instanceof ImportRule && sheet.isConstructed())) {
      String shown = text.length() > 80 ? text.substring(0, 80) + "..." : text;
      throw new DOMException(
          "insertRule: \"" + shown + "\" is not one valid rule", DOMException.SYNTAX_ERROR);
    }
    if (rule instanceof NamespaceRule && owner == null) {
      checkNoBody("insertRule");
    }
    if (!fitsAt(rule, index)) {
      throw new DOMException(
          "insertRule: the rule cannot stand at index "
              + index
              + ", since @import and then @namespace rules must come first in a sheet",
          DOMException.HIERARCHY_REQUEST_ERROR);
    }
    rules.add(index, rule);
    sheet.noteText(text);
    sheet.changed();
  }

  /** <a href="https://drafts.csswg.org/cssom/#remove-a-css-rule">Remove a CSS rule</a>. */
  public void delete(int index) {
    checkIndex("deleteRule", index, rules.size());
    if (rules.get(index) instanceof NamespaceRule) {
      checkNoBody("deleteRule");
    }
    rules.remove(index).markRemoved();
    sheet.changed();
  }

  void clear() {
    rules.forEach(Rule::markRemoved);
    rules.clear();
  }

  private boolean fitsAt(Rule rule, int index) {
    Rule.Stage stage = rule.stage();
    if (owner != null) {
      return stage == Rule.Stage.BODY || stage == Rule.Stage.LAYERS;
    }
    // A @layer statement may stand anywhere, so the order is that of the nearest other rules.
    return stage == Rule.Stage.LAYERS
        || (stageFrom(index - 1, -1, stage).compareTo(stage) <= 0
            && stage.compareTo(stageFrom(index, 1, stage)) <= 0);
  }

  private Rule.Stage stageFrom(int start, int step, Rule.Stage otherwise) {
    for (int i = start; i >= 0 && i < rules.size(); i += step) {
      if (rules.get(i).stage() != Rule.Stage.LAYERS) {
        return rules.get(i).stage();
      }
    }
    return otherwise;
  }

  private void checkIndex(String operation, int index, int limit) {
    if (index < 0 || index >= limit) {
      throw new DOMException(
          operation
              + ": index "
              + Integer.toUnsignedString(index)
              + " is past the end of "
              + rules.size()
              + " rules",
          DOMException.INDEX_SIZE_ERROR);
    }
  }

  private void checkNoBody(String operation) {
    if (rules.stream().anyMatch(rule -> rule.stage() == Rule.Stage.BODY)) {
      throw new DOMException(
          operation + ": @namespace rules cannot change once the sheet has other rules",
          DOMException.INVALID_STATE_ERROR);
    }
  }

  /** The rules in braces, each on its own line. */
  String inBraces(String firstLine) {
    StringBuilder out = new StringBuilder("{\n");
    Stream.concat(Stream.of(firstLine), rules.stream().map(Rule::toString))
        .filter(line -> !line.isEmpty())
        .forEach(line -> out.append("  ").append(line).append('\n'));
    return out.append('}').toString();
  }
}
