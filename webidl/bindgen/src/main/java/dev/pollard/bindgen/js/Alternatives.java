package dev.pollard.bindgen.js;

import static dev.pollard.bindgen.js.Names.BUFFERS;
import static dev.pollard.bindgen.js.Names.CALLBACK;
import static dev.pollard.bindgen.js.Names.FROM_SCRIPT;
import static dev.pollard.bindgen.js.Names.INTERFACE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.pollard.bindgen.api.JavaTypes;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlException;
import dev.pollard.bindgen.model.IdlType;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Picks among types by a JavaScript value, in the order that <a
 * href="https://webidl.spec.whatwg.org/#js-union">unions</a> and <a
 * href="https://webidl.spec.whatwg.org/#js-overloads">overload resolution</a> have in common.
 *
 * @param <T> what each type leads to
 */
final class Alternatives<T> {
  /** One step of the choice. A null test always holds, and ends the list. */
  record Choice<T>(@Nullable CodeBlock test, T outcome) {}

  private enum Step {
    UNDEFINED,
    NULLISH,
    PLATFORM_OBJECT,
    CALLABLE,
    ITERABLE,
    OBJECT,
    PRIMITIVE,
    AS_STRING,
    AS_NUMBER,
    AS_ANYTHING
  }

  private final Idl idl;
  private final CodeBlock value;
  private final Map<Step, List<Choice<T>>> steps = new EnumMap<>(Step.class);

  Alternatives(Idl idl, CodeBlock value) {
    this.idl = idl;
    this.value = value;
  }

  void addUndefined(T outcome) {
    add(Step.UNDEFINED, is("isUndefined"), outcome);
  }

  void addNullish(T outcome) {
    add(Step.NULLISH, is("isNullish"), outcome);
  }

  /** Adds a resolved type that is no union. */
  void add(IdlType type, T outcome) {
    switch (idl.kindOf(type)) {
      case UNDEFINED -> addUndefined(outcome);
      case INTERFACE, WINDOW_PROXY -> {
        TypeName java = new JavaTypes(idl).plain(type);
        add(
            Step.PLATFORM_OBJECT,
            CodeBlock.of("$T.isInstance($L, $T.class)", FROM_SCRIPT, value, java),
            outcome);
      }
      case BUFFER ->
          add(
              Step.PLATFORM_OBJECT,
              CodeBlock.of("$T.is($L, $S)", BUFFERS, value, type.name()),
              outcome);
      case CALLBACK, FUNCTION -> add(Step.CALLABLE, is("isCallable"), outcome);
      case SEQUENCE -> add(Step.ITERABLE, is("isIterable"), outcome);
      case DICTIONARY -> {
        addNullish(outcome);
        add(Step.OBJECT, is("isObject"), outcome);
      }
      case RECORD, CALLBACK_INTERFACE, OBJECT -> add(Step.OBJECT, is("isObject"), outcome);
      case BOOLEAN -> {
        add(Step.PRIMITIVE, CodeBlock.of("$L instanceof Boolean", value), outcome);
        add(Step.AS_ANYTHING, null, outcome);
      }
      case INTEGER, FLOAT -> {
        add(Step.PRIMITIVE, is("isNumber"), outcome);
        add(Step.AS_NUMBER, null, outcome);
      }
      case STRING, ENUMERATION -> add(Step.AS_STRING, null, outcome);
      case ANY -> add(Step.AS_ANYTHING, null, outcome);
      default -> throw new IdlException(type.position(), "script cannot choose by type " + type);
    }
  }

  /** The choices in the order in which to try them. */
  List<Choice<T>> choices() {
    List<Choice<T>> choices = new ArrayList<>();
    for (List<Choice<T>> step : steps.values()) {
      for (Choice<T> choice : step) {
        choices.add(choice);
        if (choice.test() == null) {
          return choices;
        }
      }
    }
    return choices;
  }

  private void add(Step step, @Nullable CodeBlock test, T outcome) {
    steps.computeIfAbsent(step, s -> new ArrayList<>()).add(new Choice<>(test, outcome));
  }

  private CodeBlock is(String test) {
    return CodeBlock.of("$T.$L($L)", FROM_SCRIPT, test, value);
  }
}
