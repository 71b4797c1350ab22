package dev.pollard.html.internal.forms.pattern;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Checks a <a href="https://tc39.es/ecma262/#sec-patterns">JavaScript pattern</a> and writes the
 * Java pattern that matches the same strings.
 */
final class Translator {
  static final String SYNTAX_CHARACTERS = "^$\\.*+?()[]{}|";

  private static final Pattern QUANTIFIER = Pattern.compile("[*+?]|\\{\\d+(,\\d*)?}");
  private static final Pattern LOOKAROUND = Pattern.compile("\\(\\?<?[=!]");
  private static final Pattern MODIFIERS = Pattern.compile("\\?(?!-:)[ims]*(-[ims]*)?:");
  private static final Pattern GROUP_NAME =
      Pattern.compile("<[\\p{L}\\p{Nl}$_][\\p{L}\\p{Nl}\\p{Nd}\\p{Mn}\\p{Mc}\\p{Pc}$]*>");
  private static final Pattern GROUP_NUMBER = Pattern.compile("[1-9]\\d*");
  private static final BigInteger MOST_REPEATS = BigInteger.valueOf(Integer.MAX_VALUE);

  // Java 17's own \b takes letters outside ASCII for word characters.
  private static final String WORD_BOUNDARY = "(?:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))";

  private final Source source;
  private final StringBuilder out = new StringBuilder();
  private final Set<String> references = new HashSet<>();

  /** The numbers of the groups that have ended, under each number and {@code <name>}. */
  private final Map<String, List<Integer>> closedGroups = new HashMap<>();

  private int groupCount;

  Translator(String pattern) {
    this.source = new Source(pattern);
  }

  String translate() {
    disjunction();
    source.require(source.atEnd(), "a bracket closes nothing");
    source.require(closedGroups.keySet().containsAll(references), "it refers to a missing group");
    return out.toString();
  }

  private void disjunction() {
    while (!source.atEnd() && !source.at(")")) {
      if (source.take("|")) {
        out.append('|');
      } else if (!assertion()) {
        atom();
        quantifier();
      }
    }
  }

  private boolean assertion() {
    String lookaround = source.take(LOOKAROUND);
    if (lookaround != null) {
      enclosed(lookaround);
    } else if (source.take("^")) {
      out.append("\\A");
    } else if (source.take("$")) {
      out.append("\\z");
    } else if (source.take("\\b")) {
      out.append(WORD_BOUNDARY);
    } else if (source.take("\\B")) {
      out.append("(?!").append(WORD_BOUNDARY).append(')');
    } else {
      return false;
    }
    return true;
  }

  private void atom() {
    CharacterClass characters = new ClassParser(source).nestedClass();
    if (characters != null) {
      out.append(characters.toJava());
    } else if (source.take(".")) {
      out.append("[^\\n\\r\\x{2028}\\x{2029}]");
    } else if (source.take("(")) {
      group();
    } else if (source.take("\\")) {
      escape();
    } else {
      int c = source.next();
      source.require(SYNTAX_CHARACTERS.indexOf(c) < 0, "a syntax character is out of place");
      out.append(CharacterClass.literal(c));
    }
  }

  private void group() {
    String modifiers = source.take(MODIFIERS);
    if (modifiers != null) {
      source.require(modifiers.chars().distinct().count() == modifiers.length(), "a flag repeats");
      enclosed("(" + modifiers.replace("i", "iu"));
      return;
    }
    int number = ++groupCount;
    String name = source.take("?") ? groupName() : null;
    // The empty group after it tells a back reference whether this one took part in the match.
    enclosed("(?:(?<group" + number + ">");
    out.append("(?<matched").append(number).append(">))");
    closedGroups.put(Integer.toString(number), List.of(number));
    if (name != null) {
      closedGroups.computeIfAbsent(name, unused -> new ArrayList<>()).add(number);
    }
  }

  private void enclosed(String opening) {
    source.open();
    out.append(opening);
    disjunction();
    source.close(")");
    out.append(')');
  }

  private String groupName() {
    String name = source.take(GROUP_NAME);
    if (name == null) {
      throw source.fault("a group's name is not valid");
    }
    return name;
  }

  private void escape() {
    String reference = source.take("k") ? groupName() : source.take(GROUP_NUMBER);
    if (reference == null) {
      out.append(CharacterClass.literal(source.escapedCharacter(SYNTAX_CHARACTERS + "/")));
      return;
    }
    references.add(reference);
    // In JavaScript, unlike Java, a reference to a group that has captured nothing matches "".
    out.append("(?:");
    for (int number : closedGroups.getOrDefault(reference, List.of())) {
      out.append("(?:\\k<group" + number + ">|(?!\\k<matched" + number + ">))");
    }
    out.append(')');
  }

  private void quantifier() {
    String quantifier = source.take(QUANTIFIER);
    if (quantifier != null) {
      out.append(GROUP_NUMBER.matcher(quantifier).replaceAll(count -> atMostInt(count.group())));
      out.append(source.take("?") ? "?" : "");
    }
  }

  private static String atMostInt(String digits) {
    return new BigInteger(digits).min(MOST_REPEATS).toString();
  }
}
