package dev.pollard.perf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a benchmark class, in a JVM of its own that has no flags but two properties. */
final class Jmh {
  private Jmh() {}

  /** The peer's time over Pollard's: the geometric mean over their pairs of turns. */
  static Estimate speed(Class<? extends Turns> benchmark, @Nullable String job) {
    ChainedOptionsBuilder options =
        options(benchmark, job == null ? Map.of() : Map.of("job", job))
            .measurementIterations(60)
            .measurementTime(TimeValue.milliseconds(200));
    List<IterationResult> turns =
        List.copyOf(
            run(benchmark, options).iterator().next().getAggregatedResult().getIterationResults());
    List<Double> ratios = new ArrayList<>();
    for (int i = 0; i < turns.size(); i += 2) {
      ratios.add(
          turns.get(i + 1).getPrimaryResult().getScore()
              / turns.get(i).getPrimaryResult().getScore());
    }
    return Estimate.geometricMean(ratios);
  }

  private static ChainedOptionsBuilder options(Class<?> benchmark, Map<String, String> parameters) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "."))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(1)
            .jvmArgs(property("pollard.root"), property(Pages.FOLDER_PROPERTY))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    if (!benchmark.isAnnotationPresent(Warmup.class)) {
      options.warmupIterations(14).warmupTime(TimeValue.seconds(1));
    }

    parameters.forEach(options::param);
    return options;
  }

  private static Collection<RunResult> run(Class<?> benchmark, ChainedOptionsBuilder options) {
    try {
      return new Runner(options.build()).run();
    } catch (RunnerException e) {
      throw new IllegalStateException(benchmark.getSimpleName() + " failed", e);
    }
  }

  private static String property(String name) {
    return "-D" + name + "=" + System.getProperty(name, "");
  }
}
