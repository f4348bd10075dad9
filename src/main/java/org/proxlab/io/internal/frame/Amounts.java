package org.proxlab.io.internal.frame;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.proxlab.io.Names;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.io.internal.lines.Amount;
import org.proxlab.io.internal.lines.Amount.Kind;
import org.proxlab.io.internal.lines.Amount.Sign;
import org.proxlab.io.internal.lines.Cells;

/** Reads $80, 80%, 80 kg and (80.5) as numbers, in each column that leaves no doubt about them, and says how. */
final class Amounts {
    private final Column column;

    /** The amounts by row, in the order of the rows. */
    private final Map<Integer, Amount> amounts = new LinkedHashMap<>();

    private int words;
    private int missing;

    private Amounts(Column column) {
        this.column = column;
        column.textRows().forEach(row -> {
            String cell = column.text(row);
            Amount amount = Amount.read(cell);
            if (amount != null) {
                amounts.put(row, amount);
            } else if (Cells.isMissing(cell)) {
                missing++;
            } else {
                words++;
            }
        });
    }

    /** Replaces the amounts in the frame's own rows, and returns it with the units in its headings. */
    static Frame read(Frame frame, DecimalMark decimalMark) {
        Map<String, List<String>> columnsByRule = new LinkedHashMap<>();
        Map<String, String> examples = new LinkedHashMap<>();
        List<Frame.Heading> headings = new ArrayList<>();
        for (Column column : frame.columns()) {
            Frame.Heading heading = column.heading();
            Amounts found = new Amounts(column);
            if (!found.areNumbers() || frame.purpose().takesAsText(column.name())) {
                headings.add(heading);
                continue;
            }
            String doubt = found.doubt().orElse("");
            if (doubt.isEmpty()) {
                found.replace(decimalMark).forEach((rule, example) -> {
                    columnsByRule
                            .computeIfAbsent(rule, first -> new ArrayList<>())
                            .add(column.name());
                    examples.putIfAbsent(rule, example);
                });
            }
            headings.add(new Frame.Heading(
                    heading.name(), heading.position(), heading.line(), heading.hasText(), found.unit(), doubt));
        }
        columnsByRule.forEach((rule, names) -> frame.source()
                .notice("in the column" + (names.size() > 1 ? "s " : " ") + NameSearch.listed(names) + ", " + rule
                        + ": " + examples.get(rule)));
        return frame.withHeadings(headings);
    }

    /** A word after a number may be part of a label, as in "1 low", unless every value has the same word. */
    private boolean areNumbers() {
        int plain = column.size() - amounts.size() - words - missing;
        if (amounts.values().stream().anyMatch(amount -> amount.kind() == Kind.MEASURE)) {
            String unit = unit();
            return plain + words <= amounts.size() / 10 + 1
                    && amounts.size() > words
                    && firstRow(this::isPlainAndNotZero).isEmpty()
                    && amounts.values().stream()
                            .allMatch(amount -> amount.unit().equals(unit));
        }
        return !amounts.isEmpty() && amounts.size() + plain > words;
    }

    private String unit() {
        return amounts.values().stream()
                .map(Amount::unit)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
    }

    private Optional<String> doubt() {
        String unit = unit();
        IntPredicate hasUnit = row -> !unit.isEmpty() && unitAt(row).equals(unit);
        IntPredicate isFraction = row -> amountAt(row).map(Amount::kind).equals(Optional.of(Kind.FRACTION));
        IntPredicate isBare = row -> unitAt(row).isEmpty() && (amounts.containsKey(row) || isPlainAndNotZero(row));
        IntPredicate hasMinus = row -> column.number(row) < 0 || hasSign(row, Sign.MINUS);
        return clash(
                        hasUnit,
                        row -> !unitAt(row).isEmpty() && !hasUnit.test(row),
                        "are in different units; convert them to one")
                .or(() -> clash(isFraction, isBare, "may or may not both be percentages; write them all one way"))
                .or(() -> clash(
                        row -> hasSign(row, Sign.BRACKETS),
                        hasMinus,
                        "leave it unclear whether brackets mean a negative amount; write all negatives one way"));
    }

    private Optional<String> clash(IntPredicate one, IntPredicate other, String fault) {
        return firstRow(one).flatMap(a -> firstRow(other).map(b -> at(a) + " and " + at(b) + " " + fault));
    }

    private String at(int row) {
        return Names.quoted(column.text(row)) + " (" + column.place(row) + ")";
    }

    private Optional<Integer> firstRow(IntPredicate condition) {
        return IntStream.range(0, column.size()).filter(condition).boxed().findFirst();
    }

    private Optional<Amount> amountAt(int row) {
        return Optional.ofNullable(amounts.get(row));
    }

    private String unitAt(int row) {
        return amountAt(row).map(Amount::unit).orElse("");
    }

    private boolean hasSign(int row, Sign sign) {
        return amountAt(row).filter(amount -> amount.sign() == sign).isPresent();
    }

    private boolean isPlainAndNotZero(int row) {
        return Math.abs(column.number(row)) > 0;
    }

    /** Puts numbers in the place of the amounts, and returns each rule that it used, with an example. */
    private Map<String, String> replace(DecimalMark decimalMark) {
        Map<String, String> rules = new LinkedHashMap<>();
        amounts.forEach((row, amount) -> {
            double value = decimalMark.valueOf(amount, () -> column.cellAt(row));
            for (String rule : rules(amount)) {
                rules.computeIfAbsent(
                        rule, first -> Names.quoted(column.text(row)) + " is read as " + Column.spelt(value));
            }
            column.frame().rows().get(row).cells()[column.heading().position()] = value;
        });
        return rules;
    }

    private static List<String> rules(Amount amount) {
        String brackets = "brackets mean a negative amount";
        String rule = switch (amount.kind()) {
            case NONE -> amount.sign() == Sign.BRACKETS ? brackets : "spaces group thousands";
            case CURRENCY -> "the currency is dropped";
            case FRACTION -> amount.unit() + " is divided out";
            case MEASURE -> "the unit is dropped";
        };
        return amount.sign() == Sign.BRACKETS ? List.of(rule, brackets) : List.of(rule);
    }
}
