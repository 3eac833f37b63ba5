package org.nonstat.stationarity.internal.detect;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.stationarity.internal.monitor.JointAlarm;

/** Cuts one channel into the schedule's blocks as its values come, and logs their scores. A file is one long arrival. */
public final class ScoredChannel {
    /** A baseline with fewer values has no distribution to speak of. */
    public static final int FEWEST_VALUES = 10;

    /** A sparse channel has stopped once it is so many times as late as its values usually are. */
    private static final int SPACINGS = 10;

    private static final int CHUNK = 4096;
    private static final double[] SILENT = new double[Departure.SPANS];

    private final String name;
    private final Schedule schedule;
    private final double rate;
    private final double fastestRate;
    private final Blocks blocks = new Blocks();
    private final ScoreLog log = new ScoreLog();
    private final long firstRow;
    private @Nullable ChannelModel model;
    private boolean silent;
    private int block;
    private long blockEnd;
    private int piece;

    /** The last block with a value, and the most blocks that may pass without one. */
    private int lastHeard;

    private double patience = Double.POSITIVE_INFINITY;

    /** With {@code ignoreFlags}, the channel scores 0 for as long as it has held nothing but 0 and 1. */
    public ScoredChannel(Series like, Schedule schedule, double fastestRate, boolean ignoreFlags) {
        this.name = like.name();
        this.schedule = schedule;
        this.rate = JointAlarm.rate(like.timeline());
        this.fastestRate = fastestRate;
        this.silent = ignoreFlags;
        this.firstRow = ownEnd(-1);
        this.blockEnd = ownEnd(0);
    }

    private long ownEnd(int ofBlock) {
        return JointAlarm.convert(schedule.end(ofBlock), fastestRate, rate);
    }

    /** A row of this channel as a row of the fastest, by the rates that they began with. */
    long commonRow(long own) {
        return JointAlarm.convert(own, rate, fastestRate);
    }

    /** Scores a whole channel of a recording that ends at a row of its fastest channel. */
    public ScoredChannel complete(Series whole, long end, Context context) {
        log.reserve((int) Math.max(0, (end - schedule.end(-1)) / schedule.step()));
        accept(whole, context);
        reach(end);
        return this;
    }

    /** Takes the next values. Those that are missing or infinite are passed over. */
    public void accept(Series fresh, Context context) {
        double[] chunk = new double[Math.min(CHUNK, fresh.size())];
        for (Series part : fresh.pieces()) {
            Timeline timeline = part.timeline();
            boolean gap = part.size() > 0 && timeline.piece(0) != piece;
            piece = gap ? timeline.piece(0) : piece;
            for (int from = timeline.indexAtRow(firstRow); from < part.size(); from += chunk.length) {
                context.checkCancelled();
                int length = Math.min(chunk.length, part.size() - from);
                part.values().read(from, chunk, 0, length);
                cut(chunk, timeline.slice(from, from + length), gap);
                gap = false;
            }
        }
    }

    private void cut(double[] chunk, Timeline rows, boolean afterGap) {
        boolean unbroken = rows.row(rows.size() - 1) - rows.row(0) == rows.size() - 1;
        for (int from = 0, to; from < rows.size(); from = to) {
            while (rows.row(from) >= blockEnd) {
                endBlock();
            }
            if (afterGap && from == 0) {
                blocks.interrupt();
            }
            to = unbroken ? (int) Math.min(rows.size(), blockEnd - rows.row(0)) : rows.indexAtRow(blockEnd);
            blocks.add(chunk, from, to);
        }
    }

    /** Notes that no value is still to come before a row of the fastest channel. */
    public void reach(long row) {
        while (schedule.end(block) <= row) {
            endBlock();
        }
    }

    private void endBlock() {
        blocks.endBlock();
        lastHeard = blocks.size() > blocks.from(blocks.count() - 1) ? block : lastHeard;
        blockEnd = ownEnd(++block);
        if (block < schedule.blocksInBaseline()) {
            return;
        }
        silent = silent && blocks.areFlags();
        if (block == schedule.blocksInBaseline()) {
            learn();
        } else {
            double[] scores = model == null ? SILENT : model.score(blocks);
            log.add(silent ? SILENT : scores);
        }
        blocks.clear();
    }

    /** Kept apart from the work of each block, into which the compiler would inline it at the cost of a second. */
    private void learn() {
        if (blocks.size() >= FEWEST_VALUES) {
            model = new ChannelModel(blocks, schedule, log, silent);
            patience = Math.max(Schedule.LONG * schedule.blocksInWindow(), SPACINGS * (double) block / blocks.size());
        }
        while (log.end() < block) {
            log.add(SILENT);
        }
    }

    /** The row by which its values had ended, if it has been without one for long. */
    public OptionalLong stoppedAt() {
        return block - lastHeard > patience ? OptionalLong.of(schedule.end(lastHeard)) : OptionalLong.empty();
    }

    public String name() {
        return name;
    }

    /** Nothing until the baseline is complete, or ever if it has too few values. */
    public Optional<ChannelModel> model() {
        return Optional.ofNullable(model);
    }

    ScoreLog log() {
        return log;
    }
}
