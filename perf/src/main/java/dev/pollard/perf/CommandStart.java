package dev.pollard.perf;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Queries a small page as a whole process: the command's jar against {@link JsoupQuery}. */
@State(Scope.Thread)
@Warmup(iterations = 2, time = 1)
public class CommandStart extends Turns {
  private static final String PAGE = "examples/samples/shop.html";

  @Setup
  public void check() throws IOException {
    Answers.mustAgree(pollard(), peer());
  }

  @Override
  public String pollard() throws IOException {
    return Programs.output(
        Programs.JAVA, "-jar", "cli/target/pollard.jar", "query", "h2", PAGE, "--text");
  }

  @Override
  public String peer() throws IOException {
    return Programs.output(
        Programs.JAVA,
        "-cp",
        location(JsoupQuery.class) + File.pathSeparator + location(Jsoup.class),
        JsoupQuery.class.getName(),
        "h2",
        PAGE);
  }

  private static String location(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()))
        .toString();
  }
}
