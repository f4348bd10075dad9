package org.proxlab.report.internal.solving;

import java.util.List;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.ResultTable;

/** An answer in each of the forms that a command can print or write. */
public interface CommandOutput {
    /** Returns the answer for a reader. */
    String text();

    /** Adds the answer's fields. */
    void addTo(Json json);

    /** Returns the table for {@code --output}. */
    ResultTable table();

    /** Returns the page for {@code --report}, with the answer's tables and plots. */
    HtmlPage page();

    static ResultTable namedValues(List<String> names, double[] values) {
        ResultTable table = new ResultTable("name", "value");
        for (int j = 0; j < values.length; j++) {
            table.row(names.get(j), values[j]);
        }
        return table;
    }
}
