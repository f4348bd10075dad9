package org.proxlab.report.internal.prove;

import java.util.List;
import org.proxlab.io.Names;
import org.proxlab.prove.internal.result.WrittenProof;

/** A proof as plain text, with its formulas in the theorem language. */
final class TextProof implements ProofWriter {
    private final StringBuilder text = new StringBuilder();

    private TextProof() {}

    static String of(WrittenProof proof) {
        TextProof writer = new TextProof();
        writer.write(proof);
        return writer.text.toString();
    }

    @Override
    public void title(String title) {
        text.append(text.isEmpty() ? "" : "\n").append(Names.printable(title)).append('\n');
    }

    @Override
    public void paragraph(String words) {
        text.append(ProofSummary.wrapped(words));
    }

    @Override
    public void claim(String relation) {
        line(relation);
    }

    @Override
    public void inequalities(List<WrittenProof.Inequality> inequalities) {
        for (WrittenProof.Inequality inequality : inequalities) {
            List<List<String>> weight = inequality.weight();
            String factor = weight.size() == 1 ? weight.get(0).get(0) : weight.toString();
            line((isSum(factor) ? "(" + factor + ")" : factor) + "  times  [" + inequality.statement() + "]");
            line("    " + inequality.reason());
        }
    }

    @Override
    public void sum(List<String> terms) {
        for (int i = 0; i < terms.size(); i++) {
            line((i == 0 ? "" : "+ ") + terms.get(i));
        }
    }

    private static boolean isSum(String formula) {
        return WrittenProof.words(formula.replaceAll(" ([-+]) ", " and ")).contains("and");
    }

    private void line(String formula) {
        text.append("      ").append(Names.printable(formula)).append('\n');
    }
}
