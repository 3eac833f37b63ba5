package org.nonstat.transforms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Job;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Jobs;

/** In the texts of these tests, ¶ ends a line and → is a tab. */
class EventFilesTest {
    private static final long NEW_YEAR = Clock.micros(LocalDate.of(2024, 1, 1).atStartOfDay());
    private static final Dataset DAYS = on(Timeline.regular(100, Clock.DATE, NEW_YEAR, 1 / 86_400.0));
    private static final Dataset TEN_HERTZ = on(Timeline.regular(1000, Clock.ELAPSED, 0, 10));

    @TempDir
    private Path folder;

    private static Dataset on(Timeline timeline) {
        return Jobs.dataset(Dataset.Kind.TABLE, Series.of("x", Values.computed(timeline.size(), i -> i), timeline));
    }

    private String file(String text, Charset charset) throws IOException {
        return Files.writeString(
                        folder.resolve("events"), text.replace('¶', '\n').replace('→', '\t'), charset)
                .toString();
    }

    private List<Stretch> placed(String text, Dataset data) throws IOException {
        return Marks.parse(file(text, UTF_8)).on(data, data.main().timeline());
    }

    private List<String> warnings(String text, Dataset data) throws IOException {
        return Marks.parse(file(text, UTF_8)).warnings(data, data.main().timeline());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,name¶2024-01-15,Rate cut¶2024-02-03,\"Call, \"\"Q4\"\"\"¶",
                "date,name¶2024-02-03,Call, \"Q4\"¶2024-01-15,Rate cut",
                "My events¶¶Event;Date¶Rate cut;15.01.2024¶Call, \"Q4\";03.02.2024¶",
                "# kept by me¶date→label¶Jan 15, 2024→Rate cut¶Feb 3, 2024→Call, \"Q4\"¶",
                "1/15/2024;Rate cut¶2/3/2024;Call, \"Q4\"¶",
                "Datum;Ereignis¶15.01.2024;Rate cut¶03.02.2024;Call, \"Q4\"¶",
                "index;date;time;size;name¶0;2024-01-14;18:00;1,5;Rate cut¶1;2024-02-03;00:00;2;Call, \"Q4\"¶",
                "row;name¶14;Rate cut¶33;Call, \"Q4\"¶"
            })
    void datesKeepTheirNames(String text) throws IOException {
        // A quotation that follows a separator opens a cell, so its marks go.
        assertThat(placed(text, DAYS).toString().replace("\"", "")).isEqualTo("[Rate cut=14, Call, Q4=33]");
        assertThat(warnings(text, DAYS)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1251"})
    void namesKeepTheirLetters(String encoding) throws IOException {
        Marks marks = Marks.parse(file("date,name\r\n2024-01-02,Решение по ставке\r\n", Charset.forName(encoding)));
        assertThat(marks.on(DAYS.main().timeline())).hasToString("[Решение по ставке=1]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "onset→duration→trial_type¶30.0→4→seizure¶45.5→n/a→n/a¶",
                "response_time→trial_type→sample→duration→onset¶1→seizure→7→4→3e1¶2→n/a→9→0→45.5¶",
                "onset;duration;trial_type¶45,5;n/a;¶30;4,0;seizure¶",
                "onset (ms),duration (ms),name¶30000,4000,seizure¶45500,0,¶",
                "onset duration stage¶30 4 seizure¶45.5 0 n/a¶",
                "start,end,label¶30s,34s,seizure¶45.5s,,¶",
                "time,duration,label¶PT30S,4,seizure¶PT45.5S,0,¶",
                "seconds,duration,name¶45.5,0,¶30,4,seizure¶"
            })
    void onsetsAndDurationsAreSeconds(String text) throws IOException {
        assertThat(placed(text, TEN_HERTZ)).hasToString("[seizure=300:340, 455]");
    }

    @Test
    void onsetsCountFromTheRecordingAndNotFromARange() throws IOException {
        Dataset dated = on(Timeline.regular(1000, Clock.LOCAL, NEW_YEAR, 10));
        Timeline late = dated.main().timeline().slice(200, 1000);
        Marks marks = Marks.parse(file("onset→duration¶-1→1¶15→10¶30→0¶", UTF_8));
        assertThat(marks.on(dated, late)).hasToString("[0:50, 100]");
        assertThat(marks.on(on(late), late)).hasToString("[0:50, 100]");
        assertThat(warnings("onset,duration¶1,0", on(Timeline.regular(50, Clock.ELAPSED, 60 * Clock.SECOND, 10))))
                .singleElement()
                .asString()
                .contains("counted from the first value");
    }

    @Test
    void aStretchOfDatesEndsWhereItsRowSays() throws IOException {
        assertThat(placed("start,end,name¶2024-01-03,2024-01-06,a¶2024-01-10,,b", DAYS))
                .hasToString("[a=2:5, b=9]");
        assertThat(placed("date,duration,name¶2024-01-03,3d,a", DAYS)).hasToString("[a=2:5]");
    }

    @Test
    void datesThatFitTwoOrdersFollowTheSeries() throws IOException {
        String text = "date,name¶02/01/2024,a¶03/01/2024,b";
        assertThat(placed(text, DAYS.toBuilder().guess("date-order", "dmy").build()))
                .hasToString("[a=1, b=2]");
        assertThat(placed(text, DAYS.toBuilder().guess("date-order", "mdy").build()))
                .hasToString("[a=31, b=60]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,latitude,longitude,mag¶2024-01-15T00:00:00Z,1,2,5.5¶2024-02-03T00:00:00Z,3,4,6.1¶",
                "year,month,day,size¶2024,1,15,5.5¶2024,2,3,6.1¶"
            })
    void anyFileWithTimesGivesMoments(String text) throws IOException {
        assertThat(placed(text, DAYS)).hasToString("[14, 33]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|no events",
                "date,name¶|no events",
                "onset→duration→trial_type|no events",
                "date,name¶2023-12-01,a¶2024-01-15,b¶2025-01-01,c|Left out 2 of the 3 marks",
                "2023-12-01¶2024-01-15|Left out 1 of the 2 marks",
                "date,name¶2024-01-15,a¶2024-01-16,b¶soon,c|line 4",
                "date,name¶02/01/2024,a¶03/01/2024,b|two ways",
                "date,duration¶2024-01-15,3|unit is not known",
                "1O¶20¶30|1O",
                "Wake¶REM|no times",
                "onset¶20¶30|taken as rows"
            })
    void whatIsDoubtfulIsWarnedOf(String text, String said) throws IOException {
        assertThat(warnings(text, DAYS)).singleElement().asString().contains(said);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "onset,duration¶1,2¶3,long|line 3: 'long' is not a duration",
                "onset,duration¶1,-2|not a duration",
                "onset,end¶5,2|at or after the start",
                "onset,duration,trial_type¶30,5,4,0,seizure|5 cells",
                "onset,name¶1,\"open¶2,b|not closed",
                "start,end,name¶100,200,a¶300,400,b|cannot be told when",
                "Wake¶REM¶Wake|no times",
                "date,name¶2024-01-15,a|has no dates",
                "a\u0001\u0002b\u0003|no times of events"
            })
    void whatCannotBePlacedIsRefused(String text, String said) {
        assertThatThrownBy(() -> placed(text, TEN_HERTZ))
                .hasMessageContaining("events")
                .hasMessageContaining(said);
    }

    @Test
    void secondsNeedASeriesWithTimes() {
        assertThatThrownBy(() -> placed("onset,duration¶1,2", on(Timeline.indexed(50))))
                .hasMessageContaining("sampling rate");
    }

    @Test
    void everyAnalysisThatTakesMarksWarnsOfThem() {
        Analysis silent = new Analysis() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.of("silent", "Says nothing").with(Marks.parameter("events", ""));
            }

            @Override
            public Result run(Input input, Arguments arguments, Context context) {
                return Result.builder().build();
            }
        };
        Arguments arguments = Arguments.none().with("events", "50,150,5000").with("from", "100");
        assertThat(Job.of(silent, TEN_HERTZ, arguments).run(Context.create()).warnings())
                .singleElement()
                .asString()
                .contains("2 of the 3 marks", "from 10 s");
    }
}
