package dev.pollard.perf;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code perf/run}: measures the jobs asked for, and prints their ratios as a Markdown table. */
public final class Report {
  private Report() {}

  public static void main(String[] args) throws Exception {
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    List<String> names = new ArrayList<>(List.of(args));
    Path folder =
        Path.of(System.getProperty("pollard.root", "."), "../shared/data/pages").normalize();
    String pages = takeOption(names, "--pages");
    if (pages != null) {
      folder = Path.of(pages).toAbsolutePath();
      if (!Files.isDirectory(folder)) {
        refuse("--pages needs a folder that exists");
      }
    }
    String chartFile = takeOption(names, "--chart");
    List<Job> jobs = Jobs.all();
    for (String name : names) {
      if (jobs.stream().noneMatch(job -> job.name().startsWith(name))) {
        refuse(
            "no job's name starts with \""
                + name
                + "\". Usage: perf/run [--pages DIR] [--chart FILE] [NAME...], with names from "
                + jobs.stream().map(Job::name).toList());
      }
    }
    System.setProperty(Pages.FOLDER_PROPERTY, Files.isDirectory(folder) ? folder.toString() : "");
    if (Pages.all().isEmpty()) {
      refuse(folder + " has no .html files");
    }
    out.println(describePages(folder));
    out.println(
        "Java "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores. Errors are 99.9% confidence intervals.\n");
    out.println("| job | ratio | of what | bound |\n| --- | --- | --- | --- |");
    Chart chart = new Chart();
    for (Job job : jobs) {
      if (names.isEmpty() || names.stream().anyMatch(job.name()::startsWith)) {
        Estimate ratio = job.measure().call();
        out.println(job.row(ratio));
        chart.add(job, ratio);
      }
    }
    if (chartFile != null) {
      Files.writeString(Path.of(chartFile), chart.toSvg());
    }
  }

  /** Removes an option and its value from the arguments. */
  private static @Nullable String takeOption(List<String> arguments, String option) {
    int index = arguments.indexOf(option);
    if (index < 0) {
      return null;
    }
    arguments.remove(index);
    if (index == arguments.size()) {
      refuse(option + " needs a value");
    }
    return arguments.remove(index);
  }

  private static String describePages(Path folder) {
    String source =
        Files.isDirectory(folder)
            ? "pages of " + folder
            : "generated pages, since there is no " + folder;
    return "Pollard and jsoup agree on, and are compared on, "
        + Pages.comparable().size()
        + " of the "
        + Pages.all().size()
        + " "
        + source
        + ".";
  }

  @SuppressWarnings("SystemExitOutsideMain")
  private static void refuse(String message) {
    System.err.println("perf/run: " + message);
    System.exit(2);
  }
}
