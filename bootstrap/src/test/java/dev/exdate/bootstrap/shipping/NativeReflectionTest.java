package dev.exdate.bootstrap.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.ReferencedClassObject;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.exdate.application.plan.ReportAction;
import dev.exdate.bootstrap.Main;
import dev.exdate.bootstrap.nativeimage.ReflectedTypes;
import dev.exdate.domain.endofday.Run;
import dev.exdate.domain.notice.Evidence;
import dev.exdate.domain.terms.Terms;
import dev.exdate.persistence.sql.StoredJson;
import dev.exdate.rest.http.Bodies;
import dev.exdate.rest.json.ApiJson;
import dev.exdate.rest.json.PlanJson;
import jakarta.ws.rs.HttpMethod;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** Works out from their uses which types are reached by reflection, and holds the rule for the native image against it. */
class NativeReflectionTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.exdate");
    private static final List<Class<?>> REGISTERED = ReflectedTypes.on(
            Stream.of(Main.class, ApiJson.class, StoredJson.class, Terms.class, ReportAction.class)
                    .map(NativeReflectionTest::origin)
                    .toList(),
            NativeReflectionTest.class.getClassLoader());

    @Test
    void everyTypeThatTravelsAsJsonIsRegisteredHoweverDeepItLies() {
        Set<Class<?>> json = new HashSet<>();
        for (JavaClass type : CODE) {
            type.getCodeUnits().stream()
                    .flatMap(NativeReflectionTest::jsonRoots)
                    .forEach(root -> collect(root, json));
        }

        assertThat(json).contains(PlanJson.Change.class, Run.Step.class, Evidence.class, Terms.Split.class);
        assertThat(REGISTERED).containsAll(json);
    }

    @Test
    void everyClassThatPicocliReadsOrFillsIsRegistered() {
        List<Class<?>> commands = CODE.stream()
                .filter(type -> type.getDirectDependenciesFromSelf().stream()
                        .map(dependency -> dependency.getTargetClass())
                        .anyMatch(target ->
                                target.isAnnotation() && target.getName().startsWith(CommandLine.class.getName())))
                .<Class<?>>map(JavaClass::reflect)
                .toList();

        assertThat(commands).extracting(Class::getSimpleName).contains("ExdateCommand", "DatabaseCommand", "Issue");
        assertThat(REGISTERED).containsAll(commands);
    }

    /** What a route returns, and the classes that are named where JSON is read or answered with. */
    private static Stream<Type> jsonRoots(JavaCodeUnit unit) {
        boolean route = unit.getAnnotations().stream()
                .anyMatch(annotation -> annotation.getRawType().isAnnotatedWith(HttpMethod.class));
        Stream<Type> returned = route && unit.getOwner().getPackageName().endsWith(".api")
                ? Stream.of(((java.lang.reflect.Method) unit.reflect()).getGenericReturnType())
                : Stream.empty();
        Stream<JavaClass> read = calls(unit, "read") || calls(unit, "json")
                ? unit.getReferencedClassObjects().stream().map(ReferencedClassObject::getValue)
                : Stream.empty();
        return Stream.concat(returned, read.map(JavaClass::reflect));
    }

    private static boolean calls(JavaCodeUnit unit, String method) {
        return unit.getMethodCallsFromSelf().stream()
                .anyMatch(call -> call.getName().equals(method)
                        && Stream.of(ApiJson.class, StoredJson.class, Bodies.class)
                                .anyMatch(call.getTargetOwner()::isEquivalentTo));
    }

    private static void collect(Type type, Set<Class<?>> found) {
        if (type instanceof ParameterizedType generic) {
            collect(generic.getRawType(), found);
            Stream.of(generic.getActualTypeArguments()).forEach(argument -> collect(argument, found));
        } else if (type instanceof Class<?> plain) {
            if (plain.isArray()) {
                collect(plain.componentType(), found);
            } else if (plain.isInterface() && plain.isSealed()) {
                Stream.of(plain.getPermittedSubclasses()).forEach(kind -> collect(kind, found));
            } else if (plain.getName().startsWith("dev.exdate.") && found.add(plain) && plain.isRecord()) {
                Stream.of(plain.getRecordComponents())
                        .map(RecordComponent::getGenericType)
                        .forEach(part -> collect(part, found));
            }
        }
    }

    private static Path origin(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
