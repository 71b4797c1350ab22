package dev.pollard.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.util.List;

/** What one run of the command did, with nothing on standard input. */
record CommandRun(int status, String out, String err) {
  static CommandRun of(String... args) {
    return of(List.of(args));
  }

  static CommandRun of(List<String> args) {
    StringWriter out = new StringWriter();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        new Pollard(
                new Streams(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8)))
            .run(args);
    return new CommandRun(status, out.toString(), err.toString(UTF_8));
  }
}
