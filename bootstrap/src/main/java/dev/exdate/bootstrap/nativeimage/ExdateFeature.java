package dev.exdate.bootstrap.nativeimage;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.graalvm.nativeimage.hosted.Feature;
import org.graalvm.nativeimage.hosted.RuntimeClassInitialization;
import org.graalvm.nativeimage.hosted.RuntimeReflection;

/** Tells the native-image builder what Quarkus cannot know. It runs in the builder only. */
public final class ExdateFeature implements Feature {
    /** Quarkus initialises classes in the builder. These hold fonts, AWT objects or random numbers, so they wait. */
    private static final List<String> INITIALISED_AT_RUN_TIME = List.of(
            "org.apache.pdfbox",
            "org.apache.fontbox",
            "org.jsoup",
            "com.prowidesoftware",
            "dev.exdate.documents.notice.format",
            "dev.exdate.documents.notice.swift");

    /** What libraries look up by name: picocli's converter of paths, and PDFBox's opener of protected files. */
    private static final List<String> LOOKED_UP = List.of(
            "java.nio.file.Path",
            "java.nio.file.Paths",
            "org.apache.pdfbox.pdmodel.encryption.StandardSecurityHandler");

    @Override
    public String getDescription() {
        return "Registers Exdate's JSON types and commands";
    }

    @Override
    public void afterRegistration(AfterRegistrationAccess access) {
        INITIALISED_AT_RUN_TIME.forEach(RuntimeClassInitialization::initializeAtRunTime);
    }

    @Override
    public void beforeAnalysis(BeforeAnalysisAccess access) {
        ReflectedTypes.on(access.getApplicationClassPath(), access.getApplicationClassLoader())
                .forEach(ExdateFeature::register);
        LOOKED_UP.forEach(name -> register(requireNonNull(access.findClassByName(name), name)));
    }

    private static void register(Class<?> type) {
        // Stored lists are read as arrays.
        RuntimeReflection.register(type, type.arrayType());
        RuntimeReflection.register(type.getDeclaredConstructors());
        RuntimeReflection.register(type.getDeclaredMethods());
        RuntimeReflection.register(type.getDeclaredFields());
        RuntimeReflection.registerAllDeclaredConstructors(type);
        RuntimeReflection.registerAllDeclaredMethods(type);
        RuntimeReflection.registerAllDeclaredFields(type);
        if (type.isRecord()) {
            RuntimeReflection.registerAllRecordComponents(type);
        }
    }
}
