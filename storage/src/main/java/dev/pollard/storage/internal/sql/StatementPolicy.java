package dev.pollard.storage.internal.sql;

import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Which SQL a page may run: one statement that works on its own tables. That leaves out ATTACH,
 * VACUUM, PRAGMA and the control of transactions.
 */
final class StatementPolicy {
  private static final Set<String> VERBS =
      Set.of(
          "select", "values", "with", "insert", "replace", "update", "delete", "create", "alter",
          "drop", "reindex", "analyze");

  /** Looked for in the whole text, since SQLite takes even a string literal as a name. */
  private static final List<String> RESERVED_NAMES =
      List.of(
          SqlDatabase.INFO_TABLE,
          "pragma_database_list",
          "sqlite_dbpage",
          "load_extension",
          "fts3_tokenizer");

  private StatementPolicy() {}

  /** Gives the statement's words, in lower case, and its punctuation. */
  static List<String> check(String sql) throws SqlFailure {
    String lower = Ascii.toLower(sql);
    for (String name : RESERVED_NAMES) {
      if (lower.contains(name)) {
        throw refusal(name + " is not allowed");
      }
    }
    List<String> tokens = tokenize(lower);
    if (tokens.isEmpty() || !VERBS.contains(tokens.get(0))) {
      throw refusal(
          tokens.isEmpty()
              ? "there is no statement"
              : Ascii.toUpper(tokens.get(0)) + " is not allowed");
    }
    // SQLite would run the first statement and drop the rest in silence.
    if (!tokens.stream().skip(endOfStatement(tokens)).allMatch(";"::equals)) {
      throw refusal("there is more than one statement");
    }
    return tokens;
  }

  private static int endOfStatement(List<String> tokens) {
    int semicolon = tokens.indexOf(";");
    if (semicolon < 0) {
      return tokens.size();
    }
    boolean trigger =
        tokens.get(0).equals("create") && tokens.stream().limit(3).anyMatch("trigger"::equals);
    int bodyEnd = trigger ? Collections.indexOfSubList(tokens, List.of(";", "end")) : -1;
    return bodyEnd < 0 ? semicolon : bodyEnd + 2;
  }

  /** Drops comments, and gives only the opening mark of what is quoted. */
  private static List<String> tokenize(String sql) {
    List<String> tokens = new ArrayList<>();
    int i = Ascii.skipWhitespace(sql, 0);
    while (i < sql.length()) {
      char c = sql.charAt(i);
      int end = i + 1;
      if (sql.startsWith("--", i) || sql.startsWith("/*", i)) {
        end = after(sql, c == '-' ? "\n" : "*/", i + 2);
      } else if ("'\"`[".indexOf(c) >= 0) {
        end = after(sql, c == '[' ? "]" : String.valueOf(c), end);
        tokens.add(String.valueOf(c));
      } else {
        while (isWordPart(c) && end < sql.length() && isWordPart(sql.charAt(end))) {
          end++;
        }
        tokens.add(sql.substring(i, end));
      }
      i = Ascii.skipWhitespace(sql, end);
    }
    return tokens;
  }

  private static int after(String sql, String closer, int from) {
    int index = sql.indexOf(closer, from);
    return index < 0 ? sql.length() : index + closer.length();
  }

  private static boolean isWordPart(char c) {
    return Ascii.isAlphanumeric(c) || c == '_' || c == '$' || c > 0x7f;
  }

  private static SqlFailure refusal(String cause) {
    return new SqlFailure(SqlFailure.Kind.SYNTAX, "executeSql: " + cause);
  }
}
