package org.nonstat.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Writes EDF and BDF files, with any header field spelled as a test wants it. */
public final class EdfFile {
    /** The fields of a signal's header, in the order of the format, with their widths. */
    public enum Field {
        LABEL(16),
        TRANSDUCER(80),
        UNIT(8),
        PHYSICAL_MIN(8),
        PHYSICAL_MAX(8),
        DIGITAL_MIN(8),
        DIGITAL_MAX(8),
        FILTER(80),
        SAMPLES(8),
        RESERVED(32);

        private final int width;

        Field(int width) {
            this.width = width;
        }
    }

    private record Signal(Map<Field, String> fields, int samples, IntUnaryOperator code, List<String> notes) {}

    private final int records;
    private final List<Signal> signals = new ArrayList<>();
    private int sampleBytes = 2;
    private String patient = "PATIENT-FIELD";
    private String recording = "RECORDING-FIELD";
    private String time = "10.30.00";
    private String reserved = "";
    private String statedRecords;
    private String duration = "1";

    /** Starts a file of records of one second, begun on 2 March 2021. */
    public EdfFile(int records) {
        this.records = records;
        this.statedRecords = Integer.toString(records);
    }

    /** Adds a signal whose values are its codes. */
    public EdfFile signal(String label, int samplesPerRecord, IntUnaryOperator codeAt) {
        return add(label, samplesPerRecord, codeAt, List.of());
    }

    /** Adds an annotation signal with the given text in each record, and makes the file EDF+ of a kind: C or D. */
    public EdfFile annotations(char kind, String... perRecord) {
        reserved = "EDF+" + kind;
        return add("EDF Annotations", 64, i -> 0, List.of(perRecord));
    }

    private EdfFile add(String label, int samples, IntUnaryOperator codeAt, List<String> notes) {
        signals.add(new Signal(new EnumMap<>(Field.class), samples, codeAt, notes));
        return with(Field.LABEL, label)
                .with(Field.UNIT, "uV")
                .with(Field.SAMPLES, Integer.toString(samples))
                .with(Field.PHYSICAL_MIN, "-32768")
                .with(Field.PHYSICAL_MAX, "32767")
                .with(Field.DIGITAL_MIN, "-32768")
                .with(Field.DIGITAL_MAX, "32767");
    }

    /** Sets a field of the signal added last. */
    public EdfFile with(Field field, String text) {
        signals.get(signals.size() - 1).fields().put(field, text);
        return this;
    }

    public EdfFile asBdf() {
        sampleBytes = 3;
        return this;
    }

    public EdfFile identification(String patientField, String recordingField) {
        patient = patientField;
        recording = recordingField;
        return this;
    }

    public EdfFile startTime(String text) {
        time = text;
        return this;
    }

    public EdfFile statedRecords(String text) {
        statedRecords = text;
        return this;
    }

    public EdfFile recordSeconds(String text) {
        duration = text;
        return this;
    }

    public byte[] bytes() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        write(out);
        return out.toByteArray();
    }

    public Path save(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            write(out);
        }
        return file;
    }

    private void write(OutputStream out) throws IOException {
        StringBuilder header = new StringBuilder(pad(sampleBytes == 2 ? "0" : "ÿBIOSEMI", 8))
                .append(pad(patient, 80))
                .append(pad(recording, 80))
                .append("02.03.21")
                .append(pad(time, 8))
                .append(pad(Integer.toString(256 * (signals.size() + 1)), 8))
                .append(pad(reserved, 44))
                .append(pad(statedRecords, 8))
                .append(pad(duration, 8))
                .append(pad(Integer.toString(signals.size()), 4));
        for (Field field : Field.values()) {
            signals.forEach(signal -> header.append(pad(signal.fields().getOrDefault(field, ""), field.width)));
        }
        out.write(header.toString().getBytes(ISO_8859_1));
        byte[] record = new byte[signals.stream().mapToInt(Signal::samples).sum() * sampleBytes];
        for (int r = 0; r < records; r++) {
            int at = 0;
            for (Signal signal : signals) {
                fill(signal, r, record, at);
                at += signal.samples() * sampleBytes;
            }
            out.write(record);
        }
    }

    private void fill(Signal signal, int index, byte[] record, int start) {
        for (int i = 0; i < signal.samples(); i++) {
            int code = signal.code().applyAsInt(index * signal.samples() + i);
            for (int b = 0; b < sampleBytes; b++) {
                record[start + i * sampleBytes + b] = (byte) (code >> (8 * b));
            }
        }
        if (!signal.notes().isEmpty()) {
            byte[] text = signal.notes().get(index).getBytes(UTF_8);
            System.arraycopy(text, 0, record, start, text.length);
        }
    }

    private static String pad(String text, int width) {
        return text + " ".repeat(width - text.length());
    }
}
