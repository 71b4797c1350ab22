package dev.pollard.bindgen.syntax;

import dev.pollard.bindgen.model.Container;
import dev.pollard.bindgen.model.Container.Kind;
import dev.pollard.bindgen.model.Definition;
import dev.pollard.bindgen.model.ExtendedAttribute;
import dev.pollard.bindgen.model.Header;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.Member;
import java.util.ArrayList;
import java.util.List;

/** Parses an IDL file into definitions, without looking at what their names refer to. */
public final class IdlParser {
  private final Tokens tokens;
  private final TypeParser types;
  private final Token first;
  private final List<ExtendedAttribute> attributes;

  private IdlParser(Tokens tokens, TypeParser types) {
    this.tokens = tokens;
    this.types = types;
    this.first = tokens.peek();
    this.attributes = new ArrayList<>(types.attributes());
    String javaPackage = first.javaPackage();
    if (javaPackage != null) {
      attributes.add(
          new ExtendedAttribute("Package", List.of(javaPackage), List.of(), first.position()));
    }
  }

  /**
   * Parses a file's text.
   *
   * @param file what errors call the file
   * @throws IdlException at the first syntax error
   */
  public static List<Definition> parse(String file, String source) {
    Tokens tokens = new Tokens(new Lexer(file, source));
    TypeParser types = new TypeParser(tokens);
    List<Definition> definitions = new ArrayList<>();
    while (tokens.peek().kind() != Token.Kind.END) {
      definitions.add(new IdlParser(tokens, types).definition());
      tokens.expect(";");
    }
    return List.copyOf(definitions);
  }

  private Definition definition() {
    boolean partial = tokens.accept("partial");
    if (tokens.accept("interface")) {
      return container(tokens.accept("mixin") ? Kind.MIXIN : Kind.INTERFACE, partial);
    } else if (tokens.accept("dictionary")) {
      return container(Kind.DICTIONARY, partial);
    } else if (tokens.accept("namespace")) {
      return container(Kind.NAMESPACE, partial);
    } else if (partial) {
      throw tokens.expected("\"interface\", \"dictionary\" or \"namespace\"");
    } else if (tokens.accept("callback")) {
      return tokens.accept("interface") ? container(Kind.CALLBACK_INTERFACE, false) : callback();
    } else if (tokens.accept("enum")) {
      return enumeration();
    } else if (tokens.accept("typedef")) {
      IdlType type = types.annotatedType();
      return new Definition.Typedef(header("the typedef's name"), type);
    }
    Header header = header("a definition");
    tokens.expect("includes");
    return new Definition.Includes(header, tokens.name("a mixin's name").value());
  }

  private Container container(Kind kind, boolean partial) {
    Header header = header("the " + kind.label() + "'s name");
    boolean canInherit = !partial && (kind == Kind.INTERFACE || kind == Kind.DICTIONARY);
    String parent =
        canInherit && tokens.accept(":") ? tokens.name("the parent's name").value() : null;
    tokens.expect("{");
    List<Member> members = new ArrayList<>();
    while (!tokens.accept("}")) {
      members.add(MemberParser.parse(tokens, types, kind));
    }
    return new Container(header, kind, partial, parent, members);
  }

  private Definition callback() {
    Header header = header("the callback's name");
    tokens.expect("=");
    return new Definition.Callback(header, types.type(List.of()), types.arguments());
  }

  private Definition enumeration() {
    Header header = header("the enum's name");
    tokens.expect("{");
    List<String> constants = new ArrayList<>();
    do {
      if (tokens.peek().kind() != Token.Kind.STRING) {
        throw tokens.expected("a string");
      }
      constants.add(tokens.next().value());
    } while (tokens.accept(",") && !tokens.peek().is("}"));
    tokens.expect("}");
    return new Definition.Enumeration(header, List.copyOf(constants));
  }

  private Header header(String what) {
    Token name = tokens.name(what);
    return new Header(name.value(), attributes, first.doc(), name.position());
  }
}
