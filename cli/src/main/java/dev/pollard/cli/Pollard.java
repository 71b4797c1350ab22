package dev.pollard.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Picks the subcommand, and turns its outcome into an exit status. */
final class Pollard {
  private static final int FOUND = 0;
  private static final int NOT_FOUND = 1;
  private static final int ERROR = 2;

  private final Streams streams;

  Pollard(Streams streams) {
    this.streams = streams;
  }

  int run(List<String> args) {
    try {
      try {
        return dispatch(args) ? FOUND : NOT_FOUND;
      } finally {
        streams.out().flush();
      }
    } catch (IOException e) {
      // Failures to read arrive as Failure, so this is the output.
      if (isClosedPipe(e)) {
        return FOUND;
      }
      streams.complain("cannot write the output: " + e.getMessage());
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      streams.complain(Failure.describe(e));
    }
    return ERROR;
  }

  private boolean dispatch(List<String> args) throws IOException {
    String name = args.isEmpty() ? "" : args.get(0);
    switch (name) {
      case "" -> throw new Failure("no command given; see pollard --help");
      case "--help", "-h", "help" ->
          streams
              .out()
              .append(args.size() > 1 ? Help.of(Subcommand.named(args.get(1))) : Help.overview());
      case "--version" ->
          streams.println(
              "pollard "
                  + Objects.requireNonNullElse(
                      Pollard.class.getPackage().getImplementationVersion(), "(not packaged)"));
      default -> {
        Subcommand command = Subcommand.named(name);
        Arguments arguments = Arguments.parse(command, args.subList(1, args.size()));
        if (!arguments.has(Flag.HELP)) {
          return command.run(arguments, streams);
        }
        streams.out().append(Help.of(command));
      }
    }
    return true;
  }

  /** The system words its error in the user's language, so the kind of output is asked too. */
  private static boolean isClosedPipe(IOException error) {
    try {
      return String.valueOf(error.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")
          || ((int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & 0xF000) == 0x1000;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
