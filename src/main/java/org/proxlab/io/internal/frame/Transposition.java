package org.proxlab.io.internal.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.proxlab.io.Names;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.io.internal.Source;

/** Turns a file that has one sample a column, and names down its first column, into one sample a row. */
final class Transposition {
    private Transposition() {}

    /** Leaves out columns such as "taxonomy", which have no number in a table that is mostly numbers. */
    static Frame withoutAnnotations(Frame frame) {
        List<Column> columns = frame.columns();
        List<String> annotations = columns.stream()
                .filter(column -> column.textRows().count() == column.size() && column.isText())
                .map(Column::name)
                .toList();
        boolean othersAreNumbers =
                columns.stream().anyMatch(column -> 2 * column.textRows().count() < column.size());
        if (annotations.isEmpty() || !othersAreNumbers) {
            return frame;
        }
        frame.source().notice("left out " + NameSearch.listed(annotations) + ": a column of text only is no sample");
        return frame.without(column -> annotations.contains(column.name()));
    }

    static Frame of(Frame frame, IgnoredColumns ignored) {
        Set<String> unwanted = ignored.among(frame.rowNames());
        List<Row> variables = frame.rows().stream()
                .filter(row -> !unwanted.contains(row.name()))
                .toList();
        requireNames(variables, frame.source());
        if (frame.headings().isEmpty()) {
            throw frame.source().error("there is no sample beside the column of names");
        }
        List<String> header = frame.origin().header().names();
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, header.size()).forEach(column -> places.put(header.get(column), column + 1));
        List<Row> samples = new ArrayList<>();
        for (Frame.Heading sample : frame.headings()) {
            double[] cells = new double[variables.size()];
            for (int j = 0; j < cells.length; j++) {
                cells[j] = variables.get(j).cells()[sample.position()];
            }
            String name = sample.name();
            samples.add(new Row(
                    cells,
                    places.getOrDefault(name, 0),
                    Texts.composed(name),
                    SummaryLabels.isLabel(name) ? name : null,
                    null));
        }
        return new Frame(
                frame.origin(),
                variables.stream().map(Row::name).toList(),
                variables.stream().mapToLong(Row::line).toArray(),
                samples);
    }

    private static void requireNames(List<Row> variables, Source source) {
        Map<String, Long> lines = new HashMap<>();
        for (Row variable : variables) {
            if (variable.name().isEmpty()) {
                throw source.error(variable.line(), "under --transpose, each line needs a name in its first column");
            }
            Long earlier = lines.put(variable.name(), variable.line());
            if (earlier != null) {
                throw source.error(
                        variable.line(),
                        "this line and line " + earlier + " are both named " + Names.quoted(variable.name())
                                + "; rename one, or add them up");
            }
        }
    }
}
