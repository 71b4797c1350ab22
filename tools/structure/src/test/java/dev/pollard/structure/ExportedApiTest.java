package dev.pollard.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.xml.XmlLimits;
import dev.pollard.events.EventInit;
import dev.pollard.html.Html;
import dev.pollard.html.ParseLimits;
import dev.pollard.html.ParseOptions;
import dev.pollard.testing.Checkout;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Guards the shape of what the library modules export, which later releases must keep. */
class ExportedApiTest {
  private static final List<String> MODULES =
      List.of(
          "webidl/core",
          "events",
          "dom",
          "storage",
          "html/url",
          "html/net",
          "html/css",
          "html/core",
          "html/layout",
          "integrations/webdriver");
  private static final Pattern NOT_EXPORTED =
      Pattern.compile("\\.internal\\.|^dev\\.pollard\\.layout\\.[a-z]+\\.");
  private static final List<Class<?>> TYPES = new ArrayList<>();

  @BeforeAll
  static void findExportedTypes() throws IOException, ClassNotFoundException {
    for (String module : MODULES) {
      // The classes, not the sources, so that the generated types count too.
      Path classes = Checkout.ROOT.resolve(module).resolve("target/classes");
      try (Stream<Path> files = Files.walk(classes)) {
        for (Path file : files.map(classes::relativize).toList()) {
          String name = file.toString().replace(File.separatorChar, '.');
          if (name.matches("[\\w.]+\\.class") && !NOT_EXPORTED.matcher(name).find()) {
            addIfPublic(Class.forName(name.substring(0, name.lastIndexOf('.'))));
          }
        }
      }
    }
    assertThat(TYPES).contains(Html.class, EventInit.class, ParseOptions.Builder.class);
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
  void noTypeImplementsAnInterfaceThatUsersCannotSee() {
    assertThat(TYPES.stream().flatMap(type -> Stream.of(type.getInterfaces())))
        .filteredOn(type -> type.getName().startsWith("dev.pollard.") && !TYPES.contains(type))
        .isEmpty();
  }

  @Test
  void onlyTheseClassesCanBeExtendedWithoutAnInternalType() {
    assertThat(TYPES.stream().filter(type -> !type.isMemberClass() && isOpen(type)))
        .map(Class::getSimpleName)
        .containsExactlyInAnyOrder(
            "DOMException",
            "Document",
            "Event",
            "EventInit",
            "EventListenerOptions",
            "EventModifierInit",
            "EventTarget",
            "MouseEvent",
            "MouseEventInit",
            "UIEvent",
            "UIEventInit");
  }

  private static boolean isOpen(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && Stream.of(type.getDeclaredConstructors())
            .map(Constructor::toString)
            .anyMatch(
                text -> text.matches("(public|protected) .*") && !text.contains(".internal."));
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

  @Test
  void changedCopyOfLimitsKeepsThoseOfXml() {
    XmlLimits xml = XmlLimits.builder().maxDeclaredAttributes(3).build().toBuilder().build();

    ParseLimits copy = ParseLimits.builder().xml(xml).build().toBuilder().maxNodes(7).build();

    assertThat(copy.getXml().getMaxDeclaredAttributes()).isEqualTo(3);
  }
}
