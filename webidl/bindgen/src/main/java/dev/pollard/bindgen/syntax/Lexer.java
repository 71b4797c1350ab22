package dev.pollard.bindgen.syntax;

import dev.pollard.bindgen.model.IdlException;
import dev.pollard.bindgen.model.Position;
import dev.pollard.bindgen.syntax.Token.Kind;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts IDL into tokens, and notes the doc comments and package lines between them. */
final class Lexer {
  private static final Pattern DECIMAL =
      Pattern.compile("-?(?:(?:\\d++\\.\\d*+|\\.\\d++)(?:[Ee][+-]?\\d++)?|\\d++[Ee][+-]?\\d++)");
  private static final Pattern INTEGER =
      Pattern.compile("-?(?:[1-9]\\d*+|0[Xx]\\p{XDigit}++|0[0-7]*+)");
  private static final Pattern WORD = Pattern.compile("[_-]?[A-Za-z][\\w-]*+");
  private static final Pattern PACKAGE_LINE = Pattern.compile("//\\s*@package\\s+(\\S+)\\s*");

  private final String file;
  private final String source;
  private int offset;
  private int line = 1;
  private int lineStart;
  private String doc = "";
  private @Nullable String javaPackage;

  Lexer(String file, String source) {
    this.file = file;
    this.source = source;
  }

  Token next() {
    doc = "";
    skipSpaceAndComments();
    if (offset == source.length()) {
      return token(Kind.END, offset);
    } else if (source.charAt(offset) == '"') {
      return token(Kind.STRING, closing("\"", 1, "string"));
    }
    Matcher matcher = DECIMAL.matcher(source).region(offset, source.length());
    if (matcher.lookingAt()) {
      return token(Kind.DECIMAL, matcher.end());
    } else if (matcher.usePattern(INTEGER).lookingAt()) {
      return token(Kind.INTEGER, matcher.end());
    } else if (matcher.usePattern(WORD).lookingAt()) {
      Kind kind = Keywords.contains(matcher.group()) ? Kind.KEYWORD : Kind.IDENTIFIER;
      return token(kind, matcher.end());
    }
    int length = source.startsWith("...", offset) ? 3 : 1;
    return token(Kind.OTHER, source.offsetByCodePoints(offset, length));
  }

  private void skipSpaceAndComments() {
    while (offset < source.length()) {
      if (" \t\r\n".indexOf(source.charAt(offset)) >= 0) {
        consume(offset + 1);
      } else if (source.startsWith("//", offset)) {
        int end = source.indexOf('\n', offset);
        Matcher packageLine = PACKAGE_LINE.matcher(consume(end < 0 ? source.length() : end));
        if (packageLine.matches()) {
          javaPackage = packageLine.group(1);
        }
      } else if (source.startsWith("/*", offset)) {
        doc = docText(consume(closing("*/", 2, "comment")));
      } else {
        return;
      }
    }
  }

  private static String docText(String comment) {
    if (!comment.startsWith("/**") || comment.equals("/**/")) {
      return "";
    }
    return comment.substring(3, comment.length() - 2).replaceAll("(?m)^[ \t]*+\\* ?", "").strip();
  }

  private int closing(String delimiter, int openerLength, String what) {
    int index = source.indexOf(delimiter, offset + openerLength);
    if (index < 0) {
      throw new IdlException(position(), "this " + what + " never ends");
    }
    return index + delimiter.length();
  }

  private Token token(Kind kind, int end) {
    Position start = position();
    return new Token(kind, consume(end), start, doc, javaPackage);
  }

  private String consume(int end) {
    int start = offset;
    for (; offset < end; offset++) {
      if (source.charAt(offset) == '\n') {
        line++;
        lineStart = offset + 1;
      }
    }
    return source.substring(start, end);
  }

  private Position position() {
    return new Position(file, line, offset - lineStart + 1);
  }
}
