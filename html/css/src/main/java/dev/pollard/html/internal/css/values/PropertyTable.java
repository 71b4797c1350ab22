package dev.pollard.html.internal.css.values;

import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties of {@code properties.txt}, which explains its own format. */
public final class PropertyTable {
  private static final Map<String, Property> BY_NAME = new HashMap<>();
  private static final Map<String, String> TYPES = new HashMap<>();
  private static final Map<Longhand, List<Shorthand>> SHORTHANDS_OF = new HashMap<>();
  private static final List<Longhand> LONGHANDS = new ArrayList<>();

  static {
    for (String row : DataFile.rows("properties.txt")) {
      int colon = row.indexOf(": ");
      for (String name : Ascii.split(row.substring(0, colon))) {
        for (String variant : variants(name)) {
          define(
              name.contains("{") ? fill(name, variant) : name,
              row.substring(colon + 2).replace("*", variant));
        }
      }
    }
    LONGHANDS.sort(
        Comparator.comparing((Longhand p) -> p.name().startsWith("-"))
            .thenComparing(Longhand::name));
    SHORTHANDS_OF
        .values()
        .forEach(
            list -> list.sort(Comparator.comparing(shorthand -> -shorthand.longhands().size())));
  }

  private PropertyTable() {}

  private static List<String> variants(String name) {
    int open = name.indexOf('{');
    return open < 0 ? List.of("") : List.of(name.substring(open + 1, name.indexOf('}')).split(","));
  }

  private static String fill(String name, String variant) {
    return name.substring(0, name.indexOf('{')) + variant + name.substring(name.indexOf('}') + 1);
  }

  private static void define(String name, String definition) {
    List<String> fields = List.of(definition.split(";"));
    if (name.startsWith("<")) {
      TYPES.put(name.substring(1, name.length() - 1), definition);
    } else if (fields.size() > 1) {
      Longhand longhand =
          new Longhand(name, fields.get(0), fields.get(1).strip(), fields.size() > 2);
      LONGHANDS.add(longhand);
      BY_NAME.put(name, longhand);
    } else if (definition.startsWith("alias ")) {
      BY_NAME.put(
          name, Objects.requireNonNull(BY_NAME.get(definition.substring("alias ".length()))));
    } else {
      int space = definition.indexOf(' ');
      Shorthand shorthand =
          shorthand(name, definition.substring(0, space), definition.substring(space));
      BY_NAME.put(name, shorthand);
      shorthand
          .longhands()
          .forEach(
              part -> SHORTHANDS_OF.computeIfAbsent(part, key -> new ArrayList<>()).add(shorthand));
    }
  }

  private static Shorthand shorthand(String name, String kind, String rest) {
    int resets = rest.indexOf(" resets ");
    if (resets >= 0) {
      List<Longhand> reset =
          Ascii.split(rest.substring(resets + " resets ".length())).stream()
              .flatMap(other -> property(other).longhands().stream())
              .toList();
      return new ResettingShorthand(shorthand(name, kind, rest.substring(0, resets)), reset);
    }
    Stream<String> members = Ascii.split(rest).stream();
    return switch (kind) {
      case "sides" -> new SidesShorthand(name, members.map(PropertyTable::longhand).toList());
      case "corners" -> new CornersShorthand(name, members.map(PropertyTable::longhand).toList());
      case "each" ->
          new EachShorthand(name, members.map(BY_NAME::get).map(Shorthand.class::cast).toList());
      case "spaces" -> new WhiteSpaceShorthand(name, rest);
      case "axes" -> new PositionShorthand(name, members.map(PropertyTable::longhand).toList());
      case "grid" -> new GridShorthand(name, members.map(PropertyTable::longhand).toList());
      case "layers" -> new LayersShorthand(name, rest);
      default -> new PartsShorthand(name, rest);
    };
  }

  /** The property with this name or alias, in any case, or null. */
  public static @Nullable Property find(String name) {
    return BY_NAME.get(Ascii.toLower(name));
  }

  /** A longhand that is known to be in the table. */
  public static Longhand longhand(String name) {
    return (Longhand) property(name);
  }

  static Property property(String name) {
    return Objects.requireNonNull(BY_NAME.get(name), name);
  }

  /** All longhands, in the order of a computed style. */
  public static List<Longhand> longhands() {
    return Collections.unmodifiableList(LONGHANDS);
  }

  /** The names of all properties, aliases included. */
  public static Set<String> names() {
    return Collections.unmodifiableSet(BY_NAME.keySet());
  }

  /** The shorthands that set the longhand, the widest first. */
  static List<Shorthand> shorthandsOf(Longhand longhand) {
    return SHORTHANDS_OF.getOrDefault(longhand, List.of());
  }

  static @Nullable String definitionOfType(String name) {
    return TYPES.get(name);
  }
}
