package dev.exdate.bootstrap.release;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.stream.Stream;

/** The public signatures of the domain, one a line. */
final class DomainSurface {
    static final String TO_IMPLEMENT = " to implement ";

    private DomainSurface() {}

    static Stream<String> lines() {
        return new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackages("dev.exdate.domain")
                        .stream()
                        .filter(type -> !type.getPackageName().contains(".internal"))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(DomainSurface::isPublic)
                        .flatMap(type -> members(type).map(member -> name(type) + " " + member));
    }

    private static boolean isPublic(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
    }

    private static Stream<String> members(Class<?> type) {
        return Stream.of(
                        Stream.of(type.isInterface() ? "is an interface" : "is a class"),
                        Stream.of(type.getGenericInterfaces()).map(parent -> "is a " + name(parent)),
                        Stream.ofNullable(type.getGenericSuperclass())
                                .filter(parent -> parent != Object.class)
                                .map(parent -> "is a " + name(parent)),
                        Stream.of(type.getConstructors()).map(constructor -> "new" + parameters(constructor)),
                        Stream.of(type.getFields())
                                .map(field -> scope(field) + field.getName() + ": " + name(field.getGenericType())),
                        methods(type).map(method -> scope(method) + signature(method)),
                        methods(type)
                                .filter(method -> Modifier.isAbstract(method.getModifiers()) && !type.isSealed())
                                .map(method -> TO_IMPLEMENT.substring(1) + signature(method)))
                .flatMap(lines -> lines);
    }

    private static Stream<Method> methods(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> !method.isSynthetic()
                        && method.getDeclaringClass().getName().startsWith("dev.exdate.")
                        && !method.getName().matches("equals|hashCode|toString"));
    }

    private static String signature(Method method) {
        return method.getName() + parameters(method) + ": " + name(method.getGenericReturnType());
    }

    private static String scope(Member member) {
        return Modifier.isStatic(member.getModifiers()) ? "static " : "";
    }

    private static String parameters(Executable executable) {
        return Stream.of(executable.getGenericParameterTypes())
                        .map(DomainSurface::name)
                        .collect(joining(", ", "(", ")"))
                + Stream.of(executable.getExceptionTypes())
                        .map(thrown -> " throws " + name(thrown))
                        .collect(joining());
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("dev\\.exdate\\.domain\\.|java\\.(lang|util|math|time)\\.", "");
    }
}
