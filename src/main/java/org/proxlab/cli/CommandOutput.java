package org.proxlab.cli;

import java.io.PrintWriter;
import java.util.List;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.ResultTable;

/** A solving command's own part of its output. The status, the certificate and the audit are added to it. */
interface CommandOutput {
    /** Prints the answer for a reader. */
    void print(PrintWriter out);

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
