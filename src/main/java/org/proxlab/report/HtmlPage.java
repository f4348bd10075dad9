package org.proxlab.report;

import static org.proxlab.report.Html.tag;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One self-contained page, built from the top down. It loads nothing from anywhere. */
public final class HtmlPage {
    private static final String HEAD = """
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" \
            content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; font-src data:">
            """;

    private final String title;
    private final List<Html> body = new ArrayList<>();
    private final Set<String> warnings = new HashSet<>();
    private final StringBuilder css = new StringBuilder(Resources.text("page.css"));

    /** Starts a page with its title. */
    public HtmlPage(String title) {
        this.title = title;
        body.add(tag("h1", title));
    }

    /** Puts a warning directly under the title, after any earlier ones. A repeat is dropped. */
    public HtmlPage warning(String text) {
        if (warnings.add(text)) {
            body.add(warnings.size(), tag("p", text).styled("warning"));
        }
        return this;
    }

    /** Adds a section heading. */
    public HtmlPage heading(String text) {
        return add(tag("h2", text));
    }

    /** Adds a paragraph of text and {@link Html} pieces. */
    public HtmlPage paragraph(Object... content) {
        return add(tag("p", content));
    }

    /** Adds preformatted text, such as a command or a snippet. */
    public HtmlPage code(String text) {
        return add(tag("pre", tag("code", text)));
    }

    /** Adds a table. */
    public HtmlPage table(ResultTable table) {
        return add(table.html());
    }

    /** Adds a chart with a caption under it. */
    public HtmlPage chart(Chart chart, String caption) {
        return add(tag("figure", chart.responsive(), tag("figcaption", caption)));
    }

    /** Adds anything else. */
    public HtmlPage add(Html piece) {
        body.add(Html.all(piece, "\n"));
        return this;
    }

    /** Typesets the TeX in each {@code code} element of class "language-math" that has been added so far. */
    public HtmlPage typeset() {
        Katex katex = new Katex();
        return style(katex.css()).add(katex.script());
    }

    /** Adds rules to the style sheet. */
    HtmlPage style(String rules) {
        css.append(rules);
        return this;
    }

    /** Returns the whole document. */
    public String render() {
        Html head = tag("head", Html.trusted(HEAD), tag("title", title), tag("style", Html.trusted(css.toString())));
        return "<!DOCTYPE html>\n"
                + tag("html", head, tag("body", tag("main", body))).with("lang", "en") + "\n";
    }
}
