package org.proxlab.report.internal.prove;

import static org.proxlab.report.Html.tag;

import java.util.List;
import org.proxlab.prove.internal.result.Tex;
import org.proxlab.prove.internal.result.WrittenProof;
import org.proxlab.report.Html;
import org.proxlab.report.HtmlPage;

/** Adds a proof to a page, which must be typeset afterwards. */
record HtmlProof(HtmlPage page) implements ProofWriter {
    private static final String LINE = "display: flex; flex-wrap: wrap; gap: 0 0.6rem; align-items: baseline;"
            + " padding: 0.45rem 0; border-bottom: 1px solid var(--line)";

    private static final String FORMULA = "max-width: 100%; overflow-x: auto; overflow-y: hidden; padding: 0.3rem 0";

    @Override
    public void title(String title) {
        page.add(tag("h4", title));
    }

    @Override
    public void paragraph(String words) {
        page.paragraph(words);
    }

    @Override
    public void claim(String relation) {
        page.add(block(Tex.of(relation)));
    }

    @Override
    public void inequalities(List<WrittenProof.Inequality> inequalities) {
        page.add(tag("ol", inequalities.stream().map(HtmlProof::line).toList()).with("style", "padding: 0"));
    }

    @Override
    public void sum(List<String> terms) {
        for (int i = 0; i < terms.size(); i++) {
            page.add(block((i == 0 ? "" : "+\\;") + Tex.of(terms.get(i))));
        }
    }

    private static Html line(WrittenProof.Inequality inequality) {
        List<Object> reason = ProofWriter.reason(inequality, words -> words, formula -> inline(Tex.of(formula)));
        return tag(
                        "li",
                        block(Tex.weight(inequality.weight()) + "\\;\\times"),
                        block("\\bigl[\\," + Tex.of(inequality.statement()) + "\\,\\bigr]"),
                        tag("div", reason).styled("muted").with("style", "width: 100%; font-size: 0.85rem"))
                .with("style", LINE);
    }

    private static Html block(String tex) {
        return tag("div", inline(tex)).with("style", FORMULA);
    }

    private static Html inline(String tex) {
        return tag("code", tex).styled("language-math");
    }
}
