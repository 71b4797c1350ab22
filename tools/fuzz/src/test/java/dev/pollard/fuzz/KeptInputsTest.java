package dev.pollard.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs each target on its seeds, and on the inputs that once broke it. */
class KeptInputsTest {
  private static final Map<String, Consumer<byte[]>> TARGETS =
      Map.ofEntries(
          Map.entry("Clean", CleanTarget::fuzzerTestOneInput),
          Map.entry("Clone", CloneTarget::fuzzerTestOneInput),
          Map.entry("Cookie", CookieTarget::fuzzerTestOneInput),
          Map.entry("Css", CssTarget::fuzzerTestOneInput),
          Map.entry("Gzip", GzipTarget::fuzzerTestOneInput),
          Map.entry("Font", FontTarget::fuzzerTestOneInput),
          Map.entry("Html", HtmlTarget::fuzzerTestOneInput),
          Map.entry("Http", HttpTarget::fuzzerTestOneInput),
          Map.entry("Idl", IdlTarget::fuzzerTestOneInput),
          Map.entry("Image", ImageTarget::fuzzerTestOneInput),
          Map.entry("Mhtml", MhtmlTarget::fuzzerTestOneInput),
          Map.entry("Multipart", MultipartTarget::fuzzerTestOneInput),
          Map.entry("Selector", SelectorTarget::fuzzerTestOneInput),
          Map.entry("Source", SourceTarget::fuzzerTestOneInput),
          Map.entry("Url", UrlTarget::fuzzerTestOneInput),
          Map.entry("WebVtt", WebVttTarget::fuzzerTestOneInput),
          Map.entry("Xml", XmlTarget::fuzzerTestOneInput));

  @TestFactory
  Stream<DynamicTest> targetKeepsItsPromises() throws IOException {
    Path inputs = Path.of(System.getProperty("pollard.root", "../.."), "tools/fuzz/inputs");
    List<Path> files;
    try (Stream<Path> all = Files.walk(inputs)) {
      files = all.filter(Files::isRegularFile).sorted().toList();
    }
    assertThat(files.stream().map(KeptInputsTest::targetOf)).hasSameElementsAs(TARGETS.keySet());
    return files.stream()
        .map(
            file ->
                dynamicTest(
                    inputs.relativize(file).toString(),
                    () -> TARGETS.get(targetOf(file)).accept(Files.readAllBytes(file))));
  }

  private static String targetOf(Path file) {
    return file.getParent().getFileName().toString();
  }
}
