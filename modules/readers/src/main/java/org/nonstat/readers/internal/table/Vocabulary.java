package org.nonstat.readers.internal.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What column names mean, in the languages that vendors export in. */
enum Vocabulary {
    DATE(
            "date|day|datum|дата|день|fecha|data|dato|tarih|jour|tag|dia|month|месяц|period|dtyyyymmdd|tradedate|observationdate|日期|日付|날짜|ngay|tanggal|paivamaara"),
    TIME(
            "time|t|ts|timestamp|datetime|dt|epoch|unix|isotime|время|час|датаивремя|zeit|uhrzeit|heure|temps|hora|tiempo|tempo|ora|czas|tijd|saat|时间|時間|時刻|seconds|sec|secs|ms|elapsed|utc|ut"),
    YEAR("year|yr|yyyy|год|jahr|annee|ano|anno|rok"),
    OPEN("open|o|откр|открытие|eroffnung|eroffn|erster|ouverture|ouv|apertura|abertura|otwarcie|acilis|开盘|开盘价|始値|시가"),
    HIGH("high|h|макс|максимум|hoch|plushaut|haut|maximo|maxima|massimo|najwyzszy|yuksek|高|最高|最高价|高値|고가"),
    LOW("low|l|мин|минимум|tief|plusbas|bas|minimo|minima|najnizszy|dusuk|低|最低|最低价|安値|저가"),
    CLOSE(
            "close|closelast|closing|закр|закрытие|ценазакрытия|schluss|schlusskurs|cloture|cierre|fechamento|chiusura|zamkniecie|kapanis|slot|收盘|收盘价|終値|종가"),
    LAST("last|zuletzt|letzter|dernier|ultimo|ostatnio|laatste|simdi|son|посл|последняя|settle"),
    PRICE("price|цена|курс|preis|kurs|prix|cours|precio|preco|prezzo|cena|fiyat|koers|价格|価格"),
    ADJUSTED("adjclose|adjustedclose|closeadj"),
    BID("bid|бид|спрос|geld"),
    ASK("ask|offer|аск|предложение|brief"),
    VOLUME("volume|vol|v|tickvol|tickvolume|qty|quantity|size|объем|volumen|umsatz|wolumen|hac|hacim|成交量|交易量|出来高|거래량"),
    MAGNITUDE("mag|magnitude|magnitud|magnitudo|магнитуда|mw|ml|mb"),
    LATITUDE("lat|latitude|latitud|широта|depth|depthkm|глубина"),
    ROW_NUMBER("|index|idx|id|n|no|nr|num|row|rownames|unnamed0|step|sample|i|k|obs|номер|пп|шаг");

    private static final Map<String, Vocabulary> BY_WORD = Arrays.stream(values())
            .flatMap(
                    meaning -> Arrays.stream(meaning.words.split("\\|", -1)).map(word -> Map.entry(key(word), meaning)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    /** Marks a column that is made from a price and is none. */
    private static final Pattern DERIVED = Pattern.compile("change|return|diff|delta|normali[sz]ed|intervals|pct");

    private final String words;

    Vocabulary(String words) {
        this.words = words;
    }

    /** The name in lower case, without accents, punctuation or a unit in brackets. */
    static String key(String name) {
        String unitless =
                name.isEmpty() ? name : name.charAt(0) + name.substring(1).split("[(\\[]", 2)[0];
        StringBuilder key = new StringBuilder();
        Normalizer.normalize(unitless.toLowerCase(Locale.ROOT).replace('ı', 'i'), Normalizer.Form.NFD)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** A longer name, such as "AAPL.Close", "Bid price" or "Gmt time", is known by one of its words. */
    static Optional<Vocabulary> of(String name) {
        String key = key(name);
        if (BY_WORD.containsKey(key)) {
            return Optional.of(BY_WORD.get(key));
        }
        if (key.matches(
                "(open|close|local|gmt|utc|start|end|event|origin|transact|trade|unix)(time|date|timestamp)|time(s|ms|sec|utc)")) {
            return Optional.of(TIME);
        }
        List<Vocabulary> parts = Arrays.stream(name.split("[^\\p{L}\\p{N}]+", -1))
                .map(Vocabulary::key)
                .filter(word -> word.length() > 2)
                .map(BY_WORD::get)
                .filter(meaning -> meaning != null && meaning != ROW_NUMBER)
                .sorted()
                .toList();
        if (parts.contains(VOLUME) || DERIVED.matcher(key).find()) {
            return Optional.empty();
        }
        if (key.contains("adj") && parts.contains(CLOSE)) {
            return Optional.of(ADJUSTED);
        }
        return parts.stream()
                .filter(meaning -> meaning != PRICE && meaning != MAGNITUDE)
                .findFirst();
    }

    static boolean isTime(String name) {
        return of(name).filter(meaning -> meaning == DATE || meaning == TIME || meaning == YEAR)
                .isPresent();
    }

    boolean isPrice() {
        return compareTo(OPEN) >= 0 && compareTo(ASK) <= 0;
    }
}
