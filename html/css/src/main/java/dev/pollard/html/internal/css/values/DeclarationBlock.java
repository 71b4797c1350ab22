package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.css.Tokenizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A <a href="https://drafts.csswg.org/cssom/#css-declaration-block">CSS declaration block</a>. */
public final class DeclarationBlock {
  private final Map<String, Declaration> declarations = new LinkedHashMap<>();

  /** The valid declarations in the text of a {@code style} attribute. */
  public static DeclarationBlock parse(String text, boolean quirks) {
    DeclarationBlock block = new DeclarationBlock();
    for (List<Token> run : TokenStream.split(Tokenizer.tokenize(text), ';')) {
      block.append(parseDeclaration(run, quirks));
    }
    return block;
  }

  /** What the tokens of {@code name: value !important} declare: nothing, if they are invalid. */
  public static List<Declaration> parseDeclaration(List<Token> tokens, boolean quirks) {
    TokenStream in = new TokenStream(TokenStream.trim(tokens));
    Token name = in.next();
    in.skipWhitespace();
    if (!name.is(TokenType.IDENT) || !in.skipDelim(':')) {
      return List.of();
    }
    List<Token> value = in.takeUntil('!');
    boolean important = in.skipDelim('!');
    in.skipWhitespace();
    boolean valid = !important || (in.skipIdent("important") && in.atEnd());
    List<Declaration> parsed =
        valid ? ParsedText.declarations(name.value(), value, quirks) : List.of();
    return important ? parsed.stream().map(Declaration::asImportant).toList() : parsed;
  }

  /** Adds declarations as the parser does: at the end, unless an important one is in the way. */
  public void append(List<Declaration> added) {
    for (Declaration declaration : added) {
      Declaration old = declarations.get(declaration.name());
      if (old == null || declaration.important() || !old.important()) {
        declarations.remove(declaration.name());
        declarations.put(declaration.name(), declaration);
      }
    }
  }

  /** Sets declarations, each in the place of any that it replaces. Returns whether any changed. */
  public boolean set(List<Declaration> added) {
    boolean changed = false;
    for (Declaration declaration : added) {
      boolean moves =
          declarations.containsKey(declaration.name())
              && isOutrankedBefore(declaration.name(), Set.of());
      if (moves) {
        declarations.remove(declaration.name());
      }
      changed |= !declaration.equals(declarations.put(declaration.name(), declaration));
    }
    return changed;
  }

  /**
   * Whether a logical declaration follows this physical one for the same thing, or the other way
   * round.
   *
   * @param ends if there are any, only what comes before the last of these counts
   */
  private boolean isOutrankedBefore(String name, Collection<String> ends) {
    if (!(PropertyTable.find(name) instanceof Longhand longhand)) {
      return false;
    }
    boolean after = false;
    boolean outranked = false;
    for (String other : declarations.keySet()) {
      if (outranked && ends.contains(other)) {
        return true;
      }
      outranked |=
          after
              && PropertyTable.find(other) instanceof Longhand rival
              && rival.competesWith(longhand);
      after |= other.equals(name);
    }
    return outranked && ends.isEmpty();
  }

  /** Returns whether there was anything to remove. */
  public boolean remove(String property) {
    return declarations.keySet().removeAll(Set.copyOf(namesOf(property)));
  }

  /** The declaration of a longhand or custom property, by its exact name. */
  public @Nullable Declaration get(String name) {
    return declarations.get(name);
  }

  /** The declarations, in order. */
  public Collection<Declaration> all() {
    return Collections.unmodifiableCollection(declarations.values());
  }

  public DeclarationBlock copy() {
    DeclarationBlock copy = new DeclarationBlock();
    copy.replaceWith(this);
    return copy;
  }

  /** The longhands and custom properties that are declared, in order. */
  public List<String> names() {
    return List.copyOf(declarations.keySet());
  }

  public void replaceWith(DeclarationBlock other) {
    declarations.clear();
    declarations.putAll(other.declarations);
  }

  public boolean isImportant(String property) {
    List<Declaration> parts = partsOf(property);
    return !parts.isEmpty() && parts.stream().allMatch(Declaration::important);
  }

  /** The text of the property's value, or nothing if the block does not give it one. */
  public String valueOf(String property) {
    List<Declaration> parts = partsOf(property);
    if (parts.isEmpty()) {
      return "";
    }
    Declaration first = parts.get(0);
    Property known = PropertyTable.find(property);
    if (parts.stream().anyMatch(part -> part.important() != first.important())) {
      return "";
    }
    if (parts.stream().anyMatch(DeclarationBlock::needsWholeShorthand)) {
      boolean uniform =
          parts.stream()
              .allMatch(
                  part ->
                      part.value().equals(first.value())
                          && (part.unparsedAs() == null || part.unparsedAs() == known));
      return uniform ? first.value() : "";
    }
    // A descriptor, as in @font-face, is stored whole even if a shorthand has the same name.
    if (known instanceof Shorthand shorthand && !declarations.containsKey(property)) {
      return shorthand.serializeSpecified(parts.stream().map(Declaration::value).toList());
    }
    return parts.size() == 1 ? first.value() : "";
  }

  /**
   * Whether a shorthand can give the longhand this value only by giving it to all the others too.
   */
  private static boolean needsWholeShorthand(Declaration part) {
    boolean omittedColor =
        part.name().equals(LayersShorthand.COLOR) && part.value().equals(LayersShorthand.NO_COLOR);
    return part.unparsedAs() != null || (Declaration.isWideKeyword(part.value()) && !omittedColor);
  }

  private List<String> namesOf(String property) {
    return declarations.containsKey(property)
        ? List.of(property)
        : Declaration.longhandsOf(property).stream().map(Longhand::name).toList();
  }

  /** The declarations of all the property's longhands, or none if one is missing. */
  private List<Declaration> partsOf(String property) {
    List<Declaration> parts = new ArrayList<>();
    for (String name : namesOf(property)) {
      Declaration part = declarations.get(name);
      if (part == null) {
        return List.of();
      }
      parts.add(part);
    }
    return parts;
  }

  /** The declarations, with shorthands wherever they say the same. */
  @Override
  public String toString() {
    StringJoiner out = new StringJoiner(" ");
    Set<String> written = new HashSet<>();
    for (Declaration declaration : declarations.values()) {
      if (written.contains(declaration.name())) {
        continue;
      }
      for (String name : waysToWrite(declaration)) {
        List<String> covered = namesOf(name);
        String value = Collections.disjoint(written, covered) ? valueOf(name) : "";
        if (!value.isEmpty()
            && covered.size() > 1
            && !name.equals(Declaration.ALL)
            && isOutrankedBefore(declaration.name(), covered)) {
          continue;
        }
        if (!value.isEmpty() || name.equals(declaration.name())) {
          out.add(
              CssText.identifier(name)
                  + ": "
                  + value
                  + (declaration.important() ? " !important;" : ";"));
          written.addAll(covered);
          break;
        }
      }
    }
    return out.toString();
  }

  private static List<String> waysToWrite(Declaration declaration) {
    List<String> names = new ArrayList<>();
    if (PropertyTable.find(declaration.name()) instanceof Longhand longhand) {
      if (Declaration.isWideKeyword(declaration.value())) {
        names.add(Declaration.ALL);
      }
      PropertyTable.shorthandsOf(longhand).forEach(shorthand -> names.add(shorthand.name()));
    }
    names.add(declaration.name());
    return names;
  }
}
