package org.nonstat.workspace;

import java.util.List;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Result;

/** How some data or a result come from files, and so the shell command that makes them again. */
sealed interface Lineage {
    /** A file, with the options that it is read by. */
    record Read(String file, Arguments reading) implements Lineage {
        @Override
        public Read origin() {
            return this;
        }
    }

    /** An analysis of files, or of what other analyses derived. */
    record Step(Analysis analysis, Arguments arguments, long seed, List<Lineage> inputs) implements Lineage {
        @Override
        public Read origin() {
            return inputs.get(0).origin();
        }

        /** Returns one line for a POSIX shell. */
        String command() {
            return ShellLine.of(this);
        }

        /** Returns this step's result with a command that includes the steps before it, given the results of those. */
        Result sign(Result result, List<Result> before) {
            String command = InlineWorkspace.isNeeded(this, result, before) ? InlineWorkspace.of(this) : command();
            return Result.builder()
                    .include(result)
                    .origin(result.analysis(), result.files(), command)
                    .build();
        }
    }

    /** Returns the file at the start, along first inputs. */
    Read origin();
}
