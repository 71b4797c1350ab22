package dev.pollard.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.Writer;

/** Standard input, output and error. */
record Streams(InputStream in, Writer out, PrintStream err) {
  void println(String line) throws IOException {
    out.append(line).append('\n');
  }

  /** Writes text, and a line feed unless it ends in one. */
  void printWhole(String text) throws IOException {
    out.append(text).append(text.endsWith("\n") ? "" : "\n");
  }

  /** Writes a message as one line on standard error. */
  void complain(String message) {
    err.println("pollard: " + message.strip().replaceAll("\\s*\\R\\s*", " "));
  }
}
