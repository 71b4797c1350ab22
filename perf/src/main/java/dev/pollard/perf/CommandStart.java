package dev.pollard.perf;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Queries a small page as a whole process: the command's jar against {@link JsoupQuery}. */
@State(Scope.Thread)
@Warmup(iterations = 2, time = 1)
public class CommandStart extends Turns {
  private final Path root = Path.of(System.getProperty("pollard.root", "."));
  private final String page = root.resolve("examples/samples/shop.html").toString();

  @Setup
  public void check() throws IOException {
    Answers.mustAgree(pollard(), peer());
  }

  @Override
  public String pollard() throws IOException {
    return java(
        "-jar", root.resolve("cli/target/pollard.jar").toString(), "query", "h2", page, "--text");
  }

  @Override
  public String peer() throws IOException {
    return java(
        "-cp",
        location(JsoupQuery.class) + File.pathSeparator + location(Jsoup.class),
        JsoupQuery.class.getName(),
        "h2",
        page);
  }

  private static String location(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()))
        .toString();
  }

  private static String java(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (InputStream output = process.getInputStream()) {
      return new String(output.readAllBytes(), StandardCharsets.UTF_8);
    } finally {
      process.onExit().join();
    }
  }
}
