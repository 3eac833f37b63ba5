package org.nonstat.api;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A mistake in the user's data or options. Its message is one line: where, the cause, and what to do. */
public final class NonstatException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean usage;
    private final String problem;
    private final String advice;
    private @Nullable String file;
    private long line;
    private @Nullable String parameter;
    private String note = "";

    private NonstatException(boolean usage, String problem, String advice) {
        this.usage = usage;
        this.problem = problem;
        this.advice = advice;
    }

    /** Returns an error in the data. Both parts are written without a final full stop. */
    public static NonstatException badData(String problem, String advice) {
        return new NonstatException(false, problem, advice);
    }

    /** Returns an error in the options. Both parts are written without a final full stop. */
    public static NonstatException badUsage(String problem, String advice) {
        return new NonstatException(true, problem, advice);
    }

    /** Returns the error of a file that could not be read or written. */
    public static NonstatException of(IOException failure, String file) {
        NonstatException error;
        if (failure instanceof NoSuchFileException) {
            error = badData("there is no such file or folder", "Check the path");
        } else if (failure instanceof AccessDeniedException) {
            error = badData("permission is denied", "Check the permissions of the file and its folder");
        } else if (failure instanceof FileSystemException refusal) {
            error = badData(Objects.requireNonNullElse(refusal.getReason(), "the system refused it"), "Check the path");
        } else if (failure instanceof EOFException || failure instanceof ZipException) {
            error = badData("it is cut short or damaged", "Copy or download it again");
        } else {
            error = badData(
                    Objects.requireNonNullElse(failure.getMessage(), "input or output failed"),
                    "Check the file and its disk");
        }
        error.initCause(failure);
        return error.inFile(file);
    }

    /** Names the file, unless one is named already. */
    public NonstatException inFile(String name) {
        if (file == null) {
            file = name;
        }
        return this;
    }

    /** Names the line of the file, from 1. */
    public NonstatException atLine(long number) {
        line = number;
        return this;
    }

    /** Names the parameter that the user should change, so that a form can point at its field. */
    public NonstatException about(String parameterName) {
        parameter = parameterName;
        return this;
    }

    /** Adds a sentence, without its full stop, on what else may be to blame. */
    NonstatException noting(String sentence) {
        note = " " + sentence + ".";
        return this;
    }

    /** Returns whether the options are at fault rather than the data. */
    public boolean isUsage() {
        return usage;
    }

    public Optional<String> parameter() {
        return Optional.ofNullable(parameter);
    }

    @Override
    public String getMessage() {
        String place = file == null ? "" : file + (line > 0 ? ", line " + line : "") + ": ";
        return Words.printable(place + problem + ". " + advice + "." + note);
    }
}
