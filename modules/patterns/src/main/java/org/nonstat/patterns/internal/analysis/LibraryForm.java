package org.nonstat.patterns.internal.analysis;

import java.util.List;
import org.nonstat.api.Arguments;
import org.nonstat.api.FormGuide;
import org.nonstat.api.Job;
import org.nonstat.api.Parameter;

/** The form of an analysis whose file is a library, in which there is no series to choose, cut or transform. */
interface LibraryForm extends FormGuide {

    @Override
    default List<Parameter<?>> fields(List<Parameter<?>> declared, Arguments given) {
        return declared.stream()
                .filter(field -> Job.inputParameters().stream()
                        .noneMatch(common -> common.name().equals(field.name())))
                .toList();
    }
}
