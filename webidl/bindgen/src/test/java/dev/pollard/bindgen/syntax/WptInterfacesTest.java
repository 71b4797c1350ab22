package dev.pollard.bindgen.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pollard.bindgen.model.IdlException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WptInterfacesTest {
  @Test
  void parsesEveryFileThatIsValidToday() throws IOException {
    Path folder = Path.of(System.getProperty("user.home"), ".cache/pollard/wpt/interfaces");
    assumeTrue(Files.isDirectory(folder), "no WPT checkout: run wpt/checkout");
    List<Path> files;
    try (Stream<Path> listing = Files.list(folder)) {
      files = listing.filter(file -> file.toString().endsWith(".idl")).sorted().toList();
    }

    List<String> refusals = new ArrayList<>();
    for (Path file : files) {
      try {
        IdlParser.parse(file.getFileName().toString(), Files.readString(file));
      } catch (IdlException e) {
        refusals.add(e.getMessage());
      }
    }

    assertThat(files).hasSizeGreaterThan(250);
    assertThat(refusals).isEmpty();
  }
}
