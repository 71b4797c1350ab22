package dev.pollard.perf;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a benchmark class, each method in a JVM of its own that has no flags but two properties. */
final class Jmh {
  private Jmh() {}

  /** The time of one method over that of another. */
  static Estimate ratio(
      Class<?> benchmark, @Nullable String job, String numerator, String denominator) {
    Map<String, Estimate> times = new HashMap<>();
    run(benchmark, job == null ? Map.of() : Map.of("job", job))
        .forEach(result -> times.put(result.getPrimaryResult().getLabel(), time(result)));
    return Objects.requireNonNull(times.get(numerator))
        .over(Objects.requireNonNull(times.get(denominator)));
  }

  /** The time for the larger size over that for the smaller. */
  static Estimate growth(Class<?> benchmark, Map<String, String> parameters) {
    List<Estimate> times =
        run(benchmark, parameters).stream()
            .sorted(
                Comparator.comparingInt(
                    result -> Integer.parseInt(result.getParams().getParam("size"))))
            .map(Jmh::time)
            .toList();
    return times.get(1).over(times.get(0));
  }

  private static Collection<RunResult> run(Class<?> benchmark, Map<String, String> parameters) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "."))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(1)
            .jvmArgs(property("pollard.root"), property(Pages.FOLDER_PROPERTY))
            .measurementIterations(10)
            .measurementTime(TimeValue.seconds(1))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    if (!benchmark.isAnnotationPresent(Warmup.class)) {
      options.warmupIterations(8).warmupTime(TimeValue.seconds(1));
    }

    parameters.forEach(options::param);
    try {
      return new Runner(options.build()).run();
    } catch (RunnerException e) {
      throw new IllegalStateException(benchmark.getSimpleName() + " failed", e);
    }
  }

  private static Estimate time(RunResult run) {
    Result<?> result = run.getPrimaryResult();
    return new Estimate(result.getScore(), result.getScoreError());
  }

  private static String property(String name) {
    return "-D" + name + "=" + System.getProperty(name, "");
  }
}
