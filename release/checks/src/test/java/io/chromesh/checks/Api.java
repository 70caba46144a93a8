package io.chromesh.checks;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What a user's program can name: the visible types and members of the exported packages. */
final class Api {
  private Api() {}

  static List<String> packages() {
    return Project.MODULES.stream()
        .flatMap(module -> module.exports().stream())
        .filter(exports -> !exports.isQualified())
        .map(Exports::source)
        .toList();
  }

  static List<Class<?>> types() {
    List<String> exported = packages();
    return Project.CLASSES.stream()
        .filter(type -> exported.contains(type.getPackageName()))
        .<Class<?>>map(JavaClass::reflect)
        .filter(Api::isVisible)
        .toList();
  }

  /** One line for each type, supertype and member, so that an addition changes no other line. */
  static Stream<String> signatures(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(
                Stream.of(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
            .filter(Objects::nonNull)
            .filter(supertype -> supertype != Object.class)
            .map(supertype -> "is " + supertype.getTypeName());
    Stream<String> members =
        Stream.of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Arrays::stream)
            .map(Member.class::cast)
            .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
            .map(Api::signature);
    return Stream.of(Stream.of(kind(type)), supertypes, members)
        .flatMap(lines -> lines)
        .map(line -> type.getName() + ": " + line.replaceAll("\\bjava\\.lang\\.(?=[A-Z])", ""));
  }

  private static String kind(Class<?> type) {
    if (type.isEnum()) {
      return "enum";
    }
    String kind = type.isInterface() ? "interface" : modifiers(type.getModifiers()) + "class";
    return kind + list(" <", type.getTypeParameters(), ">");
  }

  private static String signature(Member member) {
    String prefix = modifiers(member.getModifiers());
    if (member instanceof Field field) {
      return prefix + field.getGenericType().getTypeName() + " " + field.getName();
    }
    if (member instanceof Method method) {
      return prefix
          + list("<", method.getTypeParameters(), "> ")
          + "%s %s(%s)"
              .formatted(
                  method.getGenericReturnType().getTypeName(),
                  method.getName(),
                  list("", method.getGenericParameterTypes(), ""))
          + (method.isVarArgs() ? " varargs" : "")
          + list(" throws ", method.getGenericExceptionTypes(), "");
    }
    Constructor<?> constructor = (Constructor<?>) member;
    return "%snew(%s)".formatted(prefix, list("", constructor.getGenericParameterTypes(), ""))
        + list(" throws ", constructor.getGenericExceptionTypes(), "");
  }

  private static String modifiers(int all) {
    int promised = Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT | Modifier.FINAL;
    return (all & promised) == 0 ? "" : Modifier.toString(all & promised) + " ";
  }

  private static String list(String before, Type[] types, String after) {
    return types.length == 0
        ? ""
        : Stream.of(types).map(Type::getTypeName).collect(joining(", ", before, after));
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
