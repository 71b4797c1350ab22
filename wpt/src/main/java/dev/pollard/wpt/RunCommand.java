package dev.pollard.wpt;

import dev.pollard.wpt.expected.ExpectedFailures;
import dev.pollard.wpt.results.FailureListing;
import dev.pollard.wpt.results.FileResult;
import dev.pollard.wpt.results.Scores;
import dev.pollard.wpt.results.TestFile;
import dev.pollard.wpt.results.WptReport;
import dev.pollard.wpt.server.Checkout;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code wpt/run} command. */
@Command(
    name = "wpt/run",
    sortOptions = false,
    description = "Runs web-platform-tests on Pollard and prints the scores by group.",
    footer = {
      "%nExamples:",
      "  wpt/run --report report.json",
      "  wpt/run --group storage",
      "  wpt/run --failures 5 dom/ranges dom/nodes/Node-cloneNode.html"
    })
public final class RunCommand implements Callable<Integer> {
  private static final int PROGRESS_STEP = 100;

  @Parameters(
      paramLabel = "PATH",
      description = "Files or folders of the checkout. Default: the list.")
  private List<String> paths = List.of();

  @Option(
      names = "--root",
      paramLabel = "DIR",
      description = "The checkout. Default: ${DEFAULT-VALUE}")
  private Path root = Checkout.defaultRoot();

  @Option(names = "--list", paramLabel = "TSV", description = "The list. Default: wpt/subset.tsv")
  private Path list = Project.SUBSET;

  @Option(names = "--wide", description = "Short for --list wpt/wide.tsv.")
  private boolean wide;

  @Option(names = "--report", paramLabel = "FILE", description = "Write wptreport JSON here.")
  private @Nullable Path report;

  @Option(
      names = {"-g", "--group"},
      paramLabel = "NAME",
      split = ",",
      description = "Only these groups.")
  private List<String> groups = List.of();

  @Option(
      names = "--unlisted",
      description = "Also run the tests under each PATH that the list lacks.")
  private boolean unlisted;

  @Option(
      names = {"-f", "--failures"},
      paramLabel = "N",
      description = "Show each file that is behind Chromium, with up to N of its messages.")
  private int failures = -1;

  @Option(
      names = "--check",
      description = "Show where the run differs from the expected failures, and then exit with 1.")
  private boolean check;

  @Option(
      names = "--update",
      description = "Rewrite the expected failures of the files run, keeping known reasons.")
  private boolean update;

  @Option(
      names = {"-j", "--threads"},
      paramLabel = "N",
      description = "Files to run at once. Default: ${DEFAULT-VALUE}")
  private int threads = Runner.DEFAULT_THREADS;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Real time for one page. Default: ${DEFAULT-VALUE}")
  private long timeout = Runner.DEFAULT_TIMEOUT.toSeconds();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  @SuppressWarnings("UnusedVariable") // picocli acts on it.
  private boolean help;

  private final PrintWriter out;
  private final PrintWriter err;
  private int finished;

  private RunCommand(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  /** Exits with 0 after a run, 1 if {@code --check} found a difference, and 2 for an error. */
  public static void main(String[] args) {
    System.exit(
        execute(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args));
  }

  static int execute(PrintWriter out, PrintWriter err, String... args) {
    return new CommandLine(new RunCommand(out, err)).setOut(out).setErr(err).execute(args);
  }

  @Override
  public Integer call() {
    try {
      return run();
    } catch (NoSuchFileException e) {
      err.println("wpt/run: no file " + e.getFile());
    } catch (IllegalArgumentException e) {
      err.println("wpt/run: " + e.getMessage());
    } catch (IOException | UncheckedIOException e) {
      err.println("wpt/run: " + e);
    }
    return 2;
  }

  private int run() throws IOException {
    Checkout checkout = new Checkout(root);
    if (!checkout.isPresent()) {
      throw new IllegalArgumentException(
          "no checkout in " + checkout.root() + ": run wpt/checkout, or name one with --root");
    }
    if (threads < 1 || timeout < 1) {
      throw new IllegalArgumentException("--threads and --timeout must be at least 1");
    }
    List<TestFile> files =
        TestList.read(wide ? Project.WIDE : list)
            .inGroups(groups)
            .under(paths, checkout, unlisted)
            .files();
    ExpectedFailures expected = check || update ? ExpectedFailures.read(Project.EXPECTED) : null;

    Instant start = Instant.now();
    List<FileResult> results =
        new Runner(checkout, Duration.ofSeconds(timeout), threads)
            .run(files, result -> show(result, files.size(), start));
    out.print(Scores.table(results));
    out.flush();
    if (report != null) {
      WptReport.write(report, results, start, Instant.now());
    }
    return expected == null ? 0 : compare(results, expected);
  }

  private void show(FileResult result, int total, Instant start) {
    if (failures >= 0 && (result.score() < 1 || (total == 1 && !result.failures().isEmpty()))) {
      out.println(FailureListing.of(result, failures));
    }
    if (++finished % PROGRESS_STEP == 0 || finished == total) {
      long seconds = Duration.between(start, Instant.now()).toSeconds();
      err.println("[" + finished + "/" + total + " files, " + seconds + " s]");
    }
  }

  private int compare(List<FileResult> results, ExpectedFailures expected) throws IOException {
    if (update) {
      long unexplained =
          expected.rewrite(results.stream().filter(r -> r.file().peers() != null).toList());
      out.println(
          unexplained + " entries in " + Project.EXPECTED + " need a reason in place of TODO");
      return 0;
    }
    int status = 0;
    for (FileResult result : results) {
      for (String difference : expected.differences(result)) {
        out.println(result.file().path() + ": " + difference);
        status = 1;
      }
    }
    return status;
  }
}
