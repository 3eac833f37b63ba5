package org.nonstat.readers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;

class DelimitedTest {
    /** In each layout, ¶ ends a line and → is a tab. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            one bare column    ¦ 1.5¶2.5¶3.5 ¦ 1.5 2.5 3.5 ¦
            bare decimal comma ¦ 1,5¶2,25¶13,125 ¦ 1.5 2.25 13.125 ¦
            runs of spaces     ¦ n    x¶1    0.5¶2   -1.5¶3    2e1 ¦ 0.5 -1.5 20 ¦
            titles, comments   ¦ Report¶¶# note¶Date;Value¶2024-01-02;1,5¶2024-01-03;2,5 ¦ 1.5 2.5 ¦ 2024-01-02
            thousands          ¦ Date;Close¶13.01.2024;1.234,50¶14.01.2024;1.300,00 ¦ 1234.5 1300 ¦ 2024-01-13
            spaced thousands   ¦ Дата;Цена¶13.01.2024;1 234,5¶14.01.2024;1 300,0 ¦ 1234.5 1300 ¦ 2024-01-13
            suffixes           ¦ Date,Flow¶2024-01-02,1.5K¶2024-01-03,2M¶2024-01-04,0.5B ¦ 1500 2e6 5e8 ¦ 2024-01-02
            full-width digits  ¦ Date,x¶2024-01-02,１２.５¶2024-01-03,2 ¦ 12.5 2 ¦ 2024-01-02
            missing cells      ¦ Date,x¶2024-01-02,1¶2024-01-03,NA¶2024-01-04,¶2024-01-05,4 ¦ 1 NaN NaN 4 ¦ 2024-01-02
            day from column    ¦ Date,x¶01/02/2024,1¶13/02/2024,2 ¦ 1 2 ¦ 2024-02-01
            month from column  ¦ Date,x¶01/02/2024,1¶01/13/2024,2 ¦ 1 2 ¦ 2024-01-02
            month names        ¦ Date,Close¶"Jan 3, 2024",2¶"Jan 2, 2024",1 ¦ 1 2 ¦ 2024-01-02
            twelve hours       ¦ Time,x¶1/13/2024 11:59 AM,1¶1/13/2024 12:01 PM,2 ¦ 1 2 ¦ 2024-01-13T11:59
            zone offsets       ¦ Time,x¶2024-01-02T03:00:00+03:00,1¶2024-01-02T01:00:00Z,2 ¦ 1 2 ¦ 2024-01-02T00:00
            time of day        ¦ time,x¶09:30:00,1¶09:30:01,2 ¦ 1 2 ¦ 09:30
            microseconds       ¦ timestamp,price¶1704153600000000,1.5¶1704153660000000,2.5 ¦ 1.5 2.5 ¦ 2024-01-02T00:00
            Finam              ¦ <TICKER>,<PER>,<DATE>,<TIME>,<OPEN>,<HIGH>,<LOW>,<CLOSE>,<VOL>¶A,1,20240102,100000,2,4,1,3,9¶A,1,20240102,100100,3,6,2,5,9 ¦ 3 5 ¦ 2024-01-02T10:00
            MetaTrader 4       ¦ 2024.01.02,10:00,12.0,14.0,11.0,13.0,9¶2024.01.02,10:01,13.0,16.0,12.0,15.0,9 ¦ 13 15 ¦ 2024-01-02T10:00
            MetaTrader 5 ticks ¦ <DATE>→<TIME>→<BID>→<ASK>→<LAST>→<VOLUME>¶2024.01.02→10:00:00.120→1.1→1.2→→¶2024.01.02→10:00:00.500→1.3→1.4→→ ¦ 1.1 1.3 ¦ 2024-01-02T10:00:00.12
            HistData           ¦ 20240102 100000;12.0;14.0;11.0;13.0;0¶20240102 100100;13.0;16.0;12.0;15.0;0 ¦ 13 15 ¦ 2024-01-02T10:00
            HistData ticks     ¦ 20240102 100000120,1.1001,1.1002,0¶20240102 100001500,1.1003,1.1004,0 ¦ 1.1001 1.1003 ¦ 2024-01-02T10:00:00.12
            Dukascopy          ¦ Gmt time,Open,High,Low,Close,Volume¶13.01.2024 10:00:00.000,2,4,1,3,9¶13.01.2024 10:01:00.000,3,6,2,5,9 ¦ 3 5 ¦ 2024-01-13T10:00
            NinjaTrader daily  ¦ 20240102;12.0;14.0;11.0;13.0;90¶20240103;13.0;16.0;12.0;15.0;80 ¦ 13 15 ¦ 2024-01-02
            Binance            ¦ 1704153600000,12.0,14.0,11.0,13.0,9.5,1704153659999,7,7,7,7,0¶1704153660000,13.0,16.0,12.0,15.0,8.5,1704153719999,7,7,7,7,0 ¦ 13 15 ¦ 2024-01-02T00:00
            yfinance           ¦ Price,Close,High,Low,Open¶Ticker,A,A,A,A¶Date,,,,¶2024-01-02,3,4,1,2¶2024-01-03,5,6,2,3 ¦ 3 5 ¦ 2024-01-02
            Nasdaq             ¦ Date,Close/Last,Volume,Open¶01/17/2024,$5.00,9,$3.00¶01/16/2024,$3.00,9,$2.00 ¦ 3 5 ¦ 2024-01-16
            Stooq in Polish    ¦ Data,Otwarcie,Najwyzszy,Najnizszy,Zamkniecie¶2024-01-02,2,4,1,3¶2024-01-03,3,6,2,5 ¦ 3 5 ¦ 2024-01-02
            German quotes      ¦ "Datum","Eröffn.","Zuletzt"¶"14.01.2024","1,5","1.300,5"¶"13.01.2024","1,5","1.200,5" ¦ 1200.5 1300.5 ¦ 2024-01-13
            USGS               ¦ time,latitude,longitude,depth,mag,place¶2024-01-03T00:00:00.000Z,1,2,3,5.5,"a, b"¶2024-01-02T00:00:00.000Z,1,2,3,4.5,c ¦ 4.5 5.5 ¦ 2024-01-02T00:00
            FDSN               ¦ #EventID|Time|Latitude|Longitude|Depth/km|MagType|Magnitude¶7|2024-01-02T05:00:00|1|2|3|mb|4.5¶9|2024-01-03T05:00:00|1|2|3|mb|5.5 ¦ 4.5 5.5 ¦ 2024-01-02T05:00
            """)
    void aLayoutIsInferred(String layout, String content, String values, String start) {
        Series main = Read.text(content.replace('¶', '\n').replace('→', '\t')).main();
        assertThat(main.toArray())
                .containsExactly(Arrays.stream(values.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
        assertThat(String.valueOf(main.timeline().timeText(0))).startsWith(String.valueOf(start));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,Цена закрытия",
        "UTF-16,Цена закрытия",
        "UTF-16LE,Цена закрытия",
        "UTF-16BE,Цена закрытия",
        "windows-1251,Цена закрытия",
        "ISO-8859-1,Température"
    })
    void anEncodingIsFound(String charset, String name) {
        Series main = Read.bytes(("Date;" + name + "\r\n2024-01-02;1,5\r\n2024-01-03;2,5\r\n")
                        .getBytes(Charset.forName(charset)))
                .main();
        assertThat(main.name()).isEqualTo(name);
        assertThat(main.toArray()).containsExactly(1.5, 2.5);
    }

    @Test
    void whatStaysAmbiguousNamesItsOption() {
        String dates = "Date,x\n01/02/2024,1\n03/04/2024,2\n";
        assertThat(Read.text(dates).warnings()).anyMatch(warning -> warning.contains("--date-order"));
        assertThat(Read.text(dates, "date-order", "dmy").main().timeline().timeText(0))
                .isEqualTo("2024-02-01");
        assertThat(Read.text(dates, "date-order", "mdy").main().timeline().timeText(0))
                .isEqualTo("2024-01-02");
        String numbers = "Date\tx\n2024-01-02\t1,234\n2024-01-03\t2,345\n";
        assertThat(Read.text(numbers).warnings()).anyMatch(warning -> warning.contains("--decimal"));
        assertThat(Read.text(numbers, "decimal", "dot").main().get(0)).isEqualTo(1234);
        assertThat(Read.text(numbers, "decimal", "comma").main().get(0)).isEqualTo(1.234);
    }

    @Test
    void repeatedAndBackwardTimesAreKeptAndCounted() {
        int[] minutes = IntStream.concat(
                        IntStream.range(0, 30), IntStream.concat(IntStream.of(29), IntStream.range(25, 59)))
                .toArray();
        Dataset read = Read.text(IntStream.range(0, minutes.length)
                .mapToObj(i -> String.format("2024-01-02 10:%02d,%d.5", minutes[i], i))
                .collect(Collectors.joining("\n", "time,x\n", "")));
        assertThat(read.main().toArray()).hasSize(minutes.length).isSorted();
        assertThat(String.join(" ", read.warnings())).contains("back").contains("repeat");
    }

    @Test
    void inputPastALimitIsRefused() {
        assertThatThrownBy(() -> Read.text("1,".repeat(200_001) + "1\n"))
                .isInstanceOf(NonstatException.class)
                .hasMessageContaining("200,000 columns");
        assertThatThrownBy(() -> Read.text("1".repeat(16_000_100)))
                .isInstanceOf(NonstatException.class)
                .hasMessageContaining("16,000,000 characters");
    }

    @Test
    void aStrayByteLeavesUtf8AsItIs() {
        byte[] bytes = "Цена,note\n1.5,a\n2.5,b".getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0x92;
        assertThat(Read.bytes(bytes).main().name()).isEqualTo("Цена");
    }

    @Test
    void aLongQuotationAndAMisplacedOneAreToldApart() {
        assertThatThrownBy(() -> Read.text("x,y\n" + "1,2\n".repeat(20_000) + "3,\"" + "4\n".repeat(8_500_000)))
                .hasMessageContaining("16,000,000 characters");
        assertThatThrownBy(() -> Read.text("x, \"y\"\n" + "1, \"2\"\n".repeat(20_000) + "3, \"4\" five\n"))
                .hasMessageContaining("quotation marks");
    }
}
