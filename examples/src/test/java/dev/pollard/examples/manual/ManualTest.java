package dev.pollard.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every Java sample and console command of the README and the docs, and follows their links.
 */
class ManualTest {
  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

  // Named one by one where a package shares a name with the web, as in File and EventListener.
  private static final String JDK_IMPORTS =
      """
      import java.io.ByteArrayOutputStream; import java.nio.charset.*; import java.nio.file.*; \
      import java.time.*; import java.util.ArrayList; import java.util.List; import java.util.Map; \
      import java.util.concurrent.atomic.*; import java.util.stream.*;\
      """;

  @TestFactory
  Stream<DynamicTest> samplesGiveTheResultsThatTheyState(@TempDir Path folder) throws IOException {
    List<Sample> samples = pages().stream().flatMap(page -> page.samples().stream()).toList();
    assertThat(samples).isNotEmpty();
    CompiledSamples compiled = new CompiledSamples(samples, imports(), folder);
    return DynamicTest.stream(
        samples.stream().onClose(compiled::close), Sample::toString, compiled::run);
  }

  @TestFactory
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The commands are written for a Unix shell")
  Stream<DynamicTest> commandsPrintWhatIsShown() throws IOException {
    return DynamicTest.stream(
        pages().stream().flatMap(page -> page.transcripts().stream()),
        Transcript::command,
        transcript -> assertThat(transcript.run(Checkout.ROOT)).isEqualTo(transcript.output()));
  }

  @TestFactory
  Stream<DynamicTest> relativeLinksResolve() throws IOException {
    return DynamicTest.stream(
        pages().stream(),
        Page::name,
        page -> assertThat(page.brokenLinks()).as(page.name()).isEmpty());
  }

  private static List<Page> pages() throws IOException {
    List<Page> pages = new ArrayList<>();
    for (Path file : Checkout.files("{README.md,docs/**.md}")) {
      pages.add(Page.read(file));
    }
    return pages;
  }

  /** Imports every exported package, so that a sample which leans on an internal one fails. */
  private static String imports() throws IOException {
    StringBuilder imports = new StringBuilder(JDK_IMPORTS);
    for (Path descriptor : Checkout.files("**/module-info.java")) {
      EXPORT
          .matcher(Files.readString(descriptor))
          .results()
          .forEach(export -> imports.append("import " + export.group(1) + ".*;"));
    }
    return imports.toString();
  }
}
