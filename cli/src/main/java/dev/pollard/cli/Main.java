package dev.pollard.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs the command on the process's own streams, in UTF-8 whatever the locale. */
public final class Main {
  /** Scripts run on this stack. The usual megabyte holds far fewer calls than a browser allows. */
  private static final long STACK_BYTES = 64 << 20;

  private Main() {}

  public static void main(String[] args) throws InterruptedException, ExecutionException {
    Writer out =
        new BufferedWriter(
            new OutputStreamWriter(
                new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8));
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    Pollard pollard = new Pollard(new Streams(System.in, out, err));
    FutureTask<Integer> status = new FutureTask<>(() -> pollard.run(AsciiLocale.recover(args)));
    new Thread(null, status, "pollard", STACK_BYTES).start();
    System.exit(status.get());
  }
}
