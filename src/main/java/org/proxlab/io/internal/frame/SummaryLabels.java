package org.proxlab.io.internal.frame;

import java.util.Locale;
import java.util.Set;

/** The words with which people label a row that sums up the others. A label alone never leaves a row out. */
final class SummaryLabels {
    private static final int LONGEST = 40;

    private static final Set<String> TOTALS = Set.of(
            "total",
            "totals",
            "subtotal",
            "sum",
            "sums",
            "summe",
            "gesamt",
            "somme",
            "suma",
            "soma",
            "totale",
            "totaal",
            "\u03C3",
            "\u0438\u0442\u043E\u0433\u043E",
            "\u5408\u8A08",
            "\u5408\u8BA1",
            "\u603B\u8BA1");

    private static final Set<String> OTHERS = Set.of(
            "all",
            "overall",
            "mean",
            "means",
            "average",
            "avg",
            "mittelwert",
            "moyenne",
            "media",
            "promedio",
            "min",
            "minimum",
            "max",
            "maximum",
            "count",
            "sd",
            "std",
            "stdev",
            "std dev",
            "standard deviation",
            "var",
            "variance",
            "median");

    private SummaryLabels() {}

    static boolean isLabel(String cell) {
        return cell.length() <= LONGEST && (OTHERS.contains(bare(cell)) || isTotal(cell));
    }

    /** Returns whether it is such as "Total", "Grand total" or "Total 2024". */
    static boolean isTotal(String cell) {
        String bare = bare(cell);
        int firstSpace = bare.indexOf(' ');
        return TOTALS.contains(bare.substring(bare.lastIndexOf(' ') + 1))
                || (firstSpace > 0 && TOTALS.contains(bare.substring(0, firstSpace)));
    }

    /** Returns whether it is as likely to name a person or a level. */
    static boolean mayBeAName(String cell) {
        return Set.of("min", "max", "sd", "var", "media", "count").contains(bare(cell));
    }

    static boolean isMedian(String cell) {
        return bare(cell).equals("median");
    }

    private static String bare(String cell) {
        return cell.replace(":", "").replace(".", "").strip().toLowerCase(Locale.ROOT);
    }
}
