package dev.pollard.cli;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.jspecify.annotations.Nullable;

/** A subcommand's options and operands. */
final class Arguments {
  static final String STANDARD_INPUT = "-";

  private final Subcommand command;
  private final CommandLine line;
  private final Deque<String> operands = new ArrayDeque<>();

  private Arguments(Subcommand command, CommandLine line) {
    this.command = command;
    this.line = line;
    Collections.addAll(operands, line.getArgs());
  }

  static Arguments parse(Subcommand command, List<String> args) {
    Options options = new Options();
    for (Flag flag : command.flags()) {
      options.addOption(
          flag == Flag.HELP ? "h" : null, flag.word, flag.value != null, flag.description);
    }
    try {
      DefaultParser parser =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get();
      return new Arguments(command, parser.parse(options, args.toArray(new String[0])));
    } catch (MissingArgumentException e) {
      throw misuse(command, "--" + e.getOption().getLongOpt() + " needs a value");
    } catch (ParseException e) {
      throw misuse(command, String.valueOf(e.getMessage()));
    }
  }

  Subcommand command() {
    return command;
  }

  boolean has(Flag flag) {
    return line.hasOption(flag.word);
  }

  @Nullable String value(Flag flag) {
    String[] values = line.getOptionValues(flag.word);
    if (values != null && values.length > 1) {
      throw misuse(command, flag + " is given twice");
    }
    return values == null ? null : values[0];
  }

  /** The flag's value as a positive number, or the greatest number if it is not given. */
  long limit(Flag flag) {
    String value = value(flag);
    if (value != null && !value.matches("[1-9][0-9]{0,17}")) {
      throw misuse(command, flag + " takes a positive number, not \"" + value + "\"");
    }
    return value == null ? Long.MAX_VALUE : Long.parseLong(value);
  }

  /** The values of a flag that may be repeated. */
  List<String> values(Flag flag) {
    String[] values = line.getOptionValues(flag.word);
    return values == null ? List.of() : List.of(values);
  }

  /** Which of the flags is given, or null; they exclude one another. */
  @Nullable Flag oneOf(Flag... flags) {
    Flag given = null;
    for (Flag flag : flags) {
      if (has(flag) && given != null) {
        throw misuse(command, given + " and " + flag + " do not go together");
      }
      given = has(flag) ? flag : given;
    }
    return given;
  }

  String takeOperand(String name) {
    if (operands.isEmpty()) {
      throw misuse(command, name + " is missing");
    }
    return operands.remove();
  }

  /** The remaining operands: files and URLs. */
  List<String> sources() {
    return operands.isEmpty() ? List.of(STANDARD_INPUT) : List.copyOf(operands);
  }

  String onlySource() {
    if (operands.size() > 1) {
      throw misuse(command, "one page is taken, not " + operands.size());
    }
    return sources().get(0);
  }

  private static Failure misuse(Subcommand command, String fault) {
    return new Failure(command + ": " + fault + "; see pollard " + command + " --help");
  }
}
