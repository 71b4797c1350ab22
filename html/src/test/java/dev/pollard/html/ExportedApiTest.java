package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Element;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Guards the shape of what the library modules export, which later releases must keep. */
class ExportedApiTest {
  private static final List<String> MODULES = List.of("webidl", "events", "dom", "storage", "html");
  private static final List<Class<?>> TYPES = new ArrayList<>();

  @BeforeAll
  static void findExportedTypes() throws IOException, ClassNotFoundException {
    for (String module : MODULES) {
      Path sources = Sources.of(module);
      try (Stream<Path> files = Files.walk(sources)) {
        for (Path file : files.map(sources::relativize).toList()) {
          String name = file.toString().replace(File.separatorChar, '.');
          if (name.endsWith(".java") && !name.contains("-") && !name.contains(".internal.")) {
            addIfPublic(Class.forName(name.substring(0, name.lastIndexOf('.'))));
          }
        }
      }
    }
    assertThat(TYPES).contains(Html.class, Element.class, ParseOptions.Builder.class);
  }

  private static void addIfPublic(Class<?> type) {
    if (Modifier.isPublic(type.getModifiers())) {
      TYPES.add(type);
      Stream.of(type.getDeclaredClasses()).forEach(ExportedApiTest::addIfPublic);
    }
  }

  @Test
  void noPublicMethodNamesAnInternalType() {
    assertThat(TYPES.stream().flatMap(type -> Stream.of(type.getMethods())))
        .map(Method::toGenericString)
        .filteredOn(signature -> signature.contains(".internal."))
        .isEmpty();
  }

  @Test
  void noTypeIsARecordBecauseRecordsCannotGrow() {
    assertThat(TYPES).filteredOn(Class::isRecord).isEmpty();
  }

  @Test
  void everyPublicFieldIsAConstant() {
    assertThat(TYPES.stream().flatMap(type -> Stream.of(type.getFields())))
        .map(Field::toString)
        .allMatch(field -> field.startsWith("public static final "));
  }

  @Test
  void changedCopyOfOptionsKeepsTheRest() {
    ParseLimits limits = ParseLimits.builder().maxDepth(9).build().toBuilder().maxNodes(7).build();
    ParseOptions options = ParseOptions.builder().charset("latin1").limits(limits).build();

    ParseOptions copy = options.toBuilder().sourcePositions(true).build();

    assertThat(copy.getCharset()).isEqualTo("windows-1252");
    assertThat(copy.getLimits().getMaxDepth()).isEqualTo(9);
    assertThat(copy.getLimits().getMaxNodes()).isEqualTo(7);
    assertThat(copy.getSourcePositions()).isTrue();
    assertThat(options.getSourcePositions()).isFalse();
  }
}
