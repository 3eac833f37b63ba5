package org.nonstat.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Traces an unexpected exception to the plugin that it came from. Nothing is wrapped, so a caller gets what was thrown. */
final class Faults {
    private static final Pattern JAR = Pattern.compile("([^/!]+\\.jar)(!/)?$");
    private static final int DEEPEST_CAUSE = 8;

    /** Marks an exception as thrown while an extension was in use, for one that is not on the stack: it returned null, say. */
    private static final class InUse extends Exception {
        InUse(Extension extension) {
            super(name(extension), null, false, false);
        }
    }

    private Faults() {}

    static void suspect(Throwable fault, Extension extension) {
        if (!ExtensionPoint.isBuiltIn(extension)) {
            fault.addSuppressed(new InUse(extension));
        }
    }

    static IllegalStateException gaveNull(Extension extension) {
        IllegalStateException fault = new IllegalStateException(Words.quoted(extension.id()) + " returned null");
        suspect(fault, extension);
        return fault;
    }

    /** As in "reader 'tally' of the plugin org-example-tally.jar". */
    static String name(Extension extension) {
        String id;
        try {
            id = Words.quoted(extension.id());
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError nameless) {
            id = extension.getClass().getName();
        }
        String kind = ExtensionPoint.of(extension.getClass()).map(Words::id).orElse("extension");
        return kind + " " + id
                + (ExtensionPoint.isBuiltIn(extension) ? "" : " of the plugin " + plugin(extension.getClass()));
    }

    /** The name of the jar that a class is from, or else of its package. */
    private static String plugin(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        Matcher jar = JAR.matcher(source == null ? "" : String.valueOf(source.getLocation()));
        return jar.find()
                ? URLDecoder.decode(jar.group(1).replace("+", "%2B"), UTF_8)
                : type.getPackageName().isEmpty() ? type.getName() : type.getPackageName();
    }

    static String explain(Throwable fault) {
        List<Extension> plugins = Arrays.stream(ExtensionPoint.values())
                .flatMap(point -> point.registered().stream())
                .filter(extension -> !ExtensionPoint.isBuiltIn(extension))
                .toList();
        List<Throwable> chain = new ArrayList<>(chain(fault));
        Collections.reverse(chain);
        List<StackTraceElement> frames = chain.stream()
                .flatMap(one -> Arrays.stream(one.getStackTrace()))
                .toList();
        for (StackTraceElement frame : frames) {
            for (Extension extension : plugins) {
                if ((frame.getClassName() + "$").startsWith(extension.getClass().getName() + "$")) {
                    return "the " + name(extension) + " failed" + at(frame) + ": " + causes(fault);
                }
            }
        }
        // What an extension returns, such as an evolution, runs after the extension has left the stack.
        for (StackTraceElement frame : frames) {
            for (Extension extension : plugins) {
                if (!frame.getClassName().startsWith("org.nonstat.")
                        && frame.getClassName().startsWith(extension.getClass().getPackageName() + ".")) {
                    return "the plugin " + plugin(extension.getClass()) + " failed" + at(frame) + ": " + causes(fault);
                }
            }
        }
        String suspects = Arrays.stream(fault.getSuppressed())
                .filter(InUse.class::isInstance)
                .map(Throwable::getMessage)
                .distinct()
                .collect(Collectors.joining(" or the "));
        return (suspects.isEmpty()
                        ? "a fault in Nonstat or a plugin"
                        : "a fault in the " + suspects + ", or in Nonstat")
                + ": " + causes(fault);
    }

    private static String at(StackTraceElement frame) {
        return frame.getFileName() == null || frame.getLineNumber() < 0
                ? ""
                : " at " + frame.getFileName() + ":" + frame.getLineNumber();
    }

    private static List<Throwable> chain(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .toList();
    }

    /** An exception and its causes, each once. Nonstat's own wrapping says where, and its class says nothing. */
    static String causes(Throwable fault) {
        boolean wrapping = fault instanceof IllegalStateException
                && fault.getCause() != null
                && Arrays.stream(fault.getStackTrace())
                        .limit(1)
                        .anyMatch(frame -> frame.getClassName().startsWith("org.nonstat."));
        StringBuilder text = new StringBuilder(wrapping ? String.valueOf(fault.getMessage()) : fault.toString());
        for (Throwable cause : chain(fault).stream().skip(1).toList()) {
            if (text.indexOf(cause.toString()) < 0) {
                text.append(", caused by ").append(cause);
            }
        }
        return text.toString().replaceFirst("\\.$", "");
    }
}
