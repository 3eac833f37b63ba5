package org.nonstat.stationarity.internal.analysis.alarm;

import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Variable;

/** The options and the variables that mean the same for the monitor and the detector. */
public final class AlarmTerms {
    public static final String GROUP = "Alarm";
    public static final Parameter<Boolean> FOLLOW = Parameter.flag(
                    "follow", "Follow a growing file or standard input, and print each alarm as it is raised.")
            .withTitle("Follow as it grows")
            .inGroup(GROUP);

    public static final Variable CHANNELS = Variable.of("Channels", Quantity.COUNT, "How many channels were watched.");
    public static final Variable CHANNEL = Variable.of("Channel", Quantity.TEXT, "The name of the channel.");
    public static final Variable ALARMS = Variable.of("Alarms", Quantity.COUNT, "How many times an alarm was raised.");
    public static final Variable LAST_VALUE =
            Variable.of("Last value used", Quantity.TIME, "The time of the latest value that the alarm rests on.");
    public static final Variable EVENT_TIME = Variable.of("Time", Quantity.TIME, "When the event begins.");
    public static final Variable SCORED_EVENTS =
            Variable.of("Events scored", Quantity.COUNT, "The events that came while an alarm could be on.");
    public static final Variable FALSE_ALARMS_AN_HOUR =
            Variable.of("False alarms an hour", Quantity.NUMBER, "The false alarms in an hour of watched time.");

    private AlarmTerms() {}

    /** The default is told in words. */
    public static Parameter<Places> baseline(String usual) {
        return Parameter.of("baseline", "FROM:TO", "A calm stretch to compare with. Default: " + usual, Places::new)
                .withTitle("Calm baseline")
                .withQuantity(Quantity.PLACE)
                .inGroup(GROUP);
    }

    public static Variable baseline(Quantity place) {
        return Variable.of("Baseline", place, "The stretch that is taken as calm.");
    }

    public static Variable raised(Quantity place) {
        return Variable.of("Raised", place, "Where the alarm comes on, just after the last value that it rests on.");
    }

    public static Variable cleared(Quantity place) {
        return Variable.of("Cleared", place, "Where the alarm goes off.");
    }

    public static Variable event(Quantity place) {
        return Variable.of("Event", place, "Where the event begins.");
    }
}
