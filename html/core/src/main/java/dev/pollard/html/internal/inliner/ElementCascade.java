package dev.pollard.html.internal.inliner;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The declarations that compete for one element, and the {@code style} attribute that settles them.
 *
 * <p>An attribute beats every rule that stays in a sheet, such as one for narrow screens or for
 * hovering. So where such a rule beat what is now inlined, it is made important; and where it then
 * would beat what it lost to, that is made important too.
 */
final class ElementCascade {
  /** Where a declaration is, once the styles have been inlined. */
  enum Origin {
    INLINED,
    ATTRIBUTE,
    /** In a sheet, where it applies now. */
    SHEET,
    /** In a sheet, where it applies in some other state or on some other device. */
    DORMANT
  }

  /** A declaration that may apply. The order is that of its rule among all rules. */
  record Entry(
      WrittenDeclaration declaration,
      Origin origin,
      List<Integer> layer,
      int specificity,
      int order) {
    boolean staysInSheet() {
      return origin == Origin.SHEET || origin == Origin.DORMANT;
    }
  }

  /** The <a href="https://drafts.csswg.org/css-cascade/#cascade-sort">order</a>, weakest first. */
  private static final Comparator<Entry> STRENGTH =
      Comparator.<Entry, Boolean>comparing(entry -> entry.declaration.important)
          .thenComparing(entry -> entry.origin == Origin.ATTRIBUTE)
          .thenComparing(ElementCascade::compareLayers)
          .thenComparingInt(Entry::specificity)
          .thenComparingInt(Entry::order);

  private final Element element;
  private final String attribute;
  private final List<WrittenDeclaration> ofAttribute = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();

  ElementCascade(Element element) {
    this.element = element;
    this.attribute = Objects.requireNonNullElse(Tree.attribute(element, "style"), "");
    boolean quirks = Tree.state(element).mode == DocumentState.Mode.QUIRKS;
    for (List<Token> run : TokenStream.split(Tokenizer.tokenize(attribute), ';')) {
      WrittenDeclaration.of(run, quirks).ifPresent(ofAttribute::add);
    }
    ofAttribute.forEach(each -> add(new Entry(each, Origin.ATTRIBUTE, List.of(), 0, -1)));
  }

  private static int compareLayers(Entry a, Entry b) {
    for (int i = 0; i < Math.min(a.layer.size(), b.layer.size()); i++) {
      int order = a.layer.get(i).compareTo(b.layer.get(i));
      if (order != 0) {
        return a.declaration.important ? -order : order;
      }
    }
    return 0;
  }

  void add(Entry entry) {
    entries.add(entry);
  }

  /**
   * Sorts the entries, and drops those that can never win. Within one rule a repeated property
   * stays, since that is how authors give old mail programs a fallback.
   */
  void settle() {
    entries.sort(STRENGTH);
    Collections.reverse(entries);
    Map<String, Integer> winningRules = new HashMap<>();
    Set<WrittenDeclaration> written = new HashSet<>();
    List<Entry> kept = new ArrayList<>();
    for (Entry entry : entries) {
      WrittenDeclaration declaration = entry.declaration;
      boolean beaten =
          declaration.longhands.stream()
              .allMatch(name -> winningRules.getOrDefault(name, entry.order) != entry.order);
      if (entry.origin != Origin.INLINED || (!beaten && written.add(declaration))) {
        kept.add(entry);
      }
      if (!entry.staysInSheet() && declaration.effective) {
        declaration.longhands.forEach(name -> winningRules.putIfAbsent(name, entry.order));
      }
    }
    Collections.reverse(kept);
    entries.clear();
    entries.addAll(kept);
  }

  /**
   * Promotes what stays in a sheet and must beat something forceful. Returns whether any was new.
   */
  boolean promoteWinners() {
    boolean changed = false;
    Set<String> toBeat = new HashSet<>();
    for (Entry entry : entries) {
      WrittenDeclaration declaration = entry.declaration;
      if (entry.staysInSheet() && !isForceful(declaration) && declaration.setsAnyOf(toBeat)) {
        declaration.promoted = true;
        changed = true;
      }
      if (!entry.staysInSheet() || declaration.promoted) {
        toBeat.addAll(declaration.longhands);
      }
    }
    return changed;
  }

  private static boolean isForceful(WrittenDeclaration declaration) {
    return declaration.important || declaration.promoted;
  }

  void writeAttribute() {
    List<String> before = new ArrayList<>();
    List<String> after = new ArrayList<>();
    BitSet important = decideImportance();
    boolean ownIsImportant = ofAttribute.stream().anyMatch(own -> own.important);
    for (int i = 0; i < entries.size(); i++) {
      WrittenDeclaration declaration = entries.get(i).declaration;
      if (entries.get(i).origin == Origin.INLINED) {
        // What was important follows the attribute's own, unless one of those must beat it.
        (declaration.important && !(important.get(i) && ownIsImportant) ? after : before)
            .add(declaration.text + (important.get(i) ? " !important" : ""));
      } else if (entries.get(i).origin == Origin.ATTRIBUTE) {
        declaration.promoted = important.get(i) && !declaration.important;
      }
    }
    TextEdits edits = new TextEdits(attribute);
    edits.promote(ofAttribute);
    String own = edits.apply();
    if (before.isEmpty() && after.isEmpty() && own.equals(attribute)) {
      return;
    }
    own = Ascii.strip(own);
    if (!own.isEmpty()) {
      before.add(own.endsWith(";") && !after.isEmpty() ? own.substring(0, own.length() - 1) : own);
    }
    before.addAll(after);
    Tree.setAttribute(element, "style", String.join("; ", before));
  }

  /**
   * Which entries are important in the attribute. One that is between two important rules cannot
   * both beat the weaker and yield to the stronger, and then what applies now decides.
   */
  private BitSet decideImportance() {
    Map<String, Integer> lastRival = new HashMap<>();
    Map<String, Integer> lastApplyingRival = new HashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      for (String name : entry.staysInSheet() ? entry.declaration.longhands : Set.<String>of()) {
        lastRival.put(name, i);
        lastApplyingRival.merge(name, entry.origin == Origin.SHEET ? i : -1, Math::max);
      }
    }
    BitSet important = new BitSet();
    Set<String> forced = new HashSet<>();
    Set<String> forcedNow = new HashSet<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      WrittenDeclaration declaration = entry.declaration;
      if (entry.staysInSheet()) {
        important.set(i, isForceful(declaration));
      } else {
        boolean yields =
            comesLater(declaration.setsAnyOf(forcedNow) ? lastApplyingRival : lastRival, i);
        important.set(i, !yields && (declaration.important || declaration.setsAnyOf(forced)));
      }
      if (important.get(i)) {
        forced.addAll(declaration.longhands);
        forcedNow.addAll(entry.origin == Origin.DORMANT ? Set.of() : declaration.longhands);
      }
    }
    return important;
  }

  private boolean comesLater(Map<String, Integer> rivals, int index) {
    return entries.get(index).declaration.longhands.stream()
        .anyMatch(name -> rivals.getOrDefault(name, -1) > index);
  }
}
