package dev.pollard.perf;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code perf/run}: measures the jobs asked for, and prints their ratios as a Markdown table. */
public final class Report {
  private Report() {}

  public static void main(String[] args) {
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    List<String> names = new ArrayList<>(List.of(args));
    Path folder =
        Path.of(System.getProperty("pollard.root", "."), "../shared/data/pages").normalize();
    int flag = names.indexOf("--pages");
    if (flag >= 0) {
      if (flag + 1 == names.size() || !Files.isDirectory(Path.of(names.get(flag + 1)))) {
        refuse("--pages needs a folder that exists");
      }
      folder = Path.of(names.remove(flag + 1)).toAbsolutePath();
      names.remove(flag);
    }
    List<Job> jobs = Job.all();
    for (String name : names) {
      if (jobs.stream().noneMatch(job -> job.name().startsWith(name))) {
        refuse(
            "no job's name starts with \""
                + name
                + "\". Usage: perf/run [--pages DIR] [NAME...], with names from "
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
    for (Job job : jobs) {
      if (names.isEmpty() || names.stream().anyMatch(job.name()::startsWith)) {
        out.println(job.row(job.measure().get()));
      }
    }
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
