package dev.pollard.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** Samples compiled in one call, to be run in this JVM. */
final class CompiledSamples implements AutoCloseable {
  private final URLClassLoader classes;

  /** Fails with the compiler's messages if any sample does not compile. */
  CompiledSamples(List<Sample> samples, String imports, Path folder) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    for (Sample sample : samples) {
      Path source = folder.resolve(sample.className() + ".java");
      arguments.add(Files.writeString(source, sample.toSource(imports)).toString());
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    if (compiler.run(null, messages, messages, arguments.toArray(new String[0])) != 0) {
      throw new AssertionError(messages.toString(Charset.defaultCharset()));
    }
    classes = new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
  }

  /** Fails if the sample throws, or if a result that it states is wrong or never reached. */
  void run(Sample sample) throws Throwable {
    Results results = new Results();
    try {
      classes.loadClass(sample.className()).getMethod("run", Results.class).invoke(null, results);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
    assertThat(results.reachedCount())
        .as("stated results that were reached in %s", sample)
        .isEqualTo(sample.statedResults());
  }

  @Override
  public void close() {
    try {
      classes.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
