package org.proxlab.io;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A random table, and its bytes in a random mixture of the forms in which people save one. */
record SavedTable(List<String> names, double[][] rows, String text, Charset encoding) {
    private static final List<String> NAMES = List.of(
            "y", "X_  1", "Größe", "price (€)", "a,b", "c;d", "5\" nail", "NA", "e1", "Air.Flow", "=1+1", "<b>", "p|q");
    private static final List<String> ENCODINGS = List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252");

    static SavedTable random(Random random) {
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        names = names.subList(0, 2 + random.nextInt(5));
        double[][] rows = new double[1 + random.nextInt(6)][names.size()];
        for (double[] row : rows) {
            Arrays.setAll(row, column -> number(random));
        }
        // One decimal shows which mark is the decimal one, and that this row is no header.
        rows[0][0] = 0.5;
        Style style = new Style(random);
        List<String> shown = style.header
                ? names
                : IntStream.rangeClosed(1, names.size()).mapToObj(i -> "x" + i).toList();
        return new SavedTable(shown, rows, style.write(names, rows), style.encoding);
    }

    byte[] bytes() {
        return text.getBytes(encoding);
    }

    @Override
    public String toString() {
        return encoding + ": " + Names.printable(text);
    }

    private static double number(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> random.nextInt(2001) - 1000;
            case 1 -> (random.nextInt(20001) - 10000) / 1000.0;
            case 2 -> random.nextGaussian();
            default -> Math.scalb(random.nextGaussian(), random.nextInt(400) - 200);
        };
    }

    private static final class Style {
        private final Random random;
        private final Charset encoding;
        private final String separator;
        private final boolean header;
        private final boolean index;
        private final boolean decimalComma;
        private final boolean quoteAll;
        private final String padding;
        private final String minus;
        private final String trailing;

        Style(Random random) {
            this.random = random;
            encoding = Charset.forName(oneOf(ENCODINGS));
            separator = oneOf(List.of(",", ";", "\t", "|"));
            header = random.nextInt(5) > 0;
            index = header && seldom();
            decimalComma = seldom();
            quoteAll = seldom();
            padding = seldom() ? " " : "";
            minus = !seldom() ? "-" : isUnicode() ? "\u2212" : "\u2013";
            trailing = seldom() ? separator : "";
        }

        String write(List<String> names, double[][] rows) {
            List<String> lines = new ArrayList<>();
            if (seldom()) {
                lines.add("sep=" + separator);
            }
            if (header && seldom()) {
                lines.addAll(List.of("Readings of May 2024" + trailing, ""));
            }
            if (header) {
                lines.add(line("", names));
            }
            for (int i = 0; i < rows.length; i++) {
                lines.add(line(
                        "" + i, Arrays.stream(rows[i]).mapToObj(this::spell).toList()));
                if (seldom()) {
                    lines.add(oneOf(List.of("", "  ", separator.repeat(names.size() - 1))));
                }
            }
            String ending = oneOf(List.of("\n", "\r\n", "\r"));
            boolean marked = encoding.name().startsWith("UTF-32") || (isUnicode() && random.nextBoolean());
            return (marked ? "\uFEFF" : "") + String.join(ending, lines) + (seldom() ? "" : ending);
        }

        private String line(String label, List<String> cells) {
            List<String> written = new ArrayList<>(index ? List.of(label) : List.of());
            for (String cell : cells) {
                boolean quoted = quoteAll || cell.contains(separator) || cell.contains("\"");
                written.add(padding + (quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell) + padding);
            }
            return String.join(separator, written) + trailing;
        }

        private String spell(double value) {
            String plain = BigDecimal.valueOf(value).stripTrailingZeros().toString();
            return plain.replace("-", minus).replace('.', decimalComma ? ',' : '.');
        }

        private boolean isUnicode() {
            return encoding.name().startsWith("UTF");
        }

        private boolean seldom() {
            return random.nextInt(4) == 0;
        }

        private String oneOf(List<String> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
