package org.vitrine.app;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes out what a type promises to other modules, one line for each promise. */
final class Signatures {
    private static final int PROMISED =
            Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    private Signatures() {}

    static Stream<String> of(Class<?> type) {
        for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
            if (!isVisible(outer.getModifiers())) {
                return Stream.empty();
            }
        }
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(supertype -> supertype != Object.class)
                .map(supertype -> "is a " + supertype.getTypeName());
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .map(Signatures::describe);
        String kind = (type.isSealed() ? " sealed" : "") + (type.isInterface() ? " interface" : " class");
        return Stream.of(
                        Stream.of(modifiers(type.getModifiers()) + kind + variables(type.getTypeParameters())),
                        supertypes,
                        members)
                .flatMap(lines -> lines)
                .map(line -> type.getName() + ": " + line.replaceAll("java\\.lang\\.(?=[A-Z])", ""));
    }

    private static String describe(Member member) {
        String start = modifiers(member.getModifiers());
        if (member instanceof Field field) {
            return start + " " + field.getGenericType().getTypeName() + " " + field.getName();
        }
        Executable code = (Executable) member;
        String name = code instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        String thrown = names(code.getGenericExceptionTypes(), ", ");
        return start + variables(code.getTypeParameters()) + " " + name + "("
                + names(code.getGenericParameterTypes(), ", ") + (code.isVarArgs() ? "..." : "") + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Stream.of(variables)
                .map(variable -> " <" + variable.getName() + " extends " + names(variable.getBounds(), " & ") + ">")
                .collect(Collectors.joining());
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
    }

    private static String modifiers(int modifiers) {
        return Modifier.toString(modifiers & PROMISED);
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
