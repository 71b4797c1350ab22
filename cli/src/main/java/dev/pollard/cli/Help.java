package dev.pollard.cli;

import java.util.Locale;

/** The text of {@code --help}. */
final class Help {
  private static final String NOTES =
      """

      With no file, or with -, the page is read from standard input. It may be HTML, XML or MHTML,
      and packed with gzip. Output is UTF-8.
      Exit status: 0 if something was found, 1 if nothing was, 2 for an error.
      """;

  private Help() {}

  static String overview() {
    StringBuilder text =
        new StringBuilder(
            "Usage: pollard COMMAND [OPTION...]\nRead HTML as a browser does.\n\nCommands:\n");
    StringBuilder examples = new StringBuilder();
    for (Subcommand command : Subcommand.values()) {
      text.append(String.format(Locale.ROOT, "  %-14s %s\n", command, command.summary));
      examples.append(command.examples.indent(2));
    }
    return text
        + "\nExamples:\n"
        + examples
        + NOTES
        + "pollard COMMAND --help lists a command's options.\n";
  }

  static String of(Subcommand command) {
    StringBuilder options = new StringBuilder();
    for (Flag flag : command.flags()) {
      options.append(
          String.format(
              Locale.ROOT,
              "  %-20s %s\n",
              flag.value == null ? flag : flag + " " + flag.value,
              flag.description));
    }
    return "Usage: pollard "
        + (command + " " + command.operands).strip()
        + " [OPTION...]\n"
        + command.summary
        + "\n\nOptions:\n"
        + options
        + "\nExamples:\n"
        + command.examples.indent(2)
        + (command.operands.isEmpty() ? "" : NOTES);
  }
}
