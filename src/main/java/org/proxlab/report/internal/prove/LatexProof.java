package org.proxlab.report.internal.prove;

import static org.proxlab.prove.internal.result.TexSymbols.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proxlab.prove.internal.result.ProverResult;
import org.proxlab.prove.internal.result.Tex;
import org.proxlab.prove.internal.result.WrittenProof;

/** Proofs as a LaTeX document in ASCII. Its body defines no command, so it can be pasted into an appendix. */
public final class LatexProof implements ProofWriter {
    private static final String DOCUMENT = """
            \\documentclass{article}
            \\usepackage{amsmath}
            \\usepackage[margin=1in]{geometry}
            \\begin{document}
            %% All from here to the end of the document needs only amsmath.

            %s\\end{document}
            """;

    /** A formula that is set as a paragraph breaks across lines and pages, however long it is. */
    private static final String LOOSE = "\\raggedright\\setlength{\\lineskip}{4pt}\\setlength{\\lineskiplimit}{3pt}\n";

    private final StringBuilder body = new StringBuilder();

    private LatexProof() {}

    /** Returns the document of those findings that have a proof, or nothing if none has. */
    public static Optional<String> document(List<ProverResult> findings) {
        LatexProof writer = new LatexProof();
        findings.forEach(finding -> finding.writtenProof().ifPresent(proof -> writer.add(finding, proof)));
        return writer.body.isEmpty() ? Optional.empty() : Optional.of(DOCUMENT.formatted(writer.body));
    }

    @Override
    public void title(String title) {
        body.append("\\subsubsection*{" + text(title) + "}\n\n");
    }

    @Override
    public void paragraph(String words) {
        body.append("\\noindent " + text(words) + "\n\n");
    }

    @Override
    public void claim(String relation) {
        sum(List.of(relation));
    }

    @Override
    public void inequalities(List<WrittenProof.Inequality> inequalities) {
        body.append("\\begin{enumerate}" + LOOSE);
        for (WrittenProof.Inequality inequality : inequalities) {
            List<String> reason =
                    ProofWriter.reason(inequality, words -> text(words), formula -> "$" + Tex.of(formula) + "$");
            body.append("\\item $" + Tex.weight(inequality.weight()) + " \\times \\bigl[\\,"
                    + Tex.of(inequality.statement()) + "\\,\\bigr]$\\\\*\n  {\\footnotesize " + String.join("", reason)
                    + "}\n");
        }
        body.append("\\end{enumerate}\n\n");
    }

    @Override
    public void sum(List<String> terms) {
        body.append(terms.stream()
                .map(term -> Tex.of(term) + "$")
                .collect(Collectors.joining("\\\\\n${}+ ", "\\begin{quote}" + LOOSE + "$", "\n\\end{quote}\n\n")));
    }

    private void add(ProverResult finding, WrittenProof proof) {
        body.append("\\subsection*{" + text(finding.name()) + "}\n\n");
        listing(finding.statement());
        String parameters = Stream.concat(
                        finding.openRanges().entrySet().stream()
                                .map(open ->
                                        "all $" + Tex.of(open.getKey()) + " \\in " + Tex.range(open.getValue()) + "$"),
                        finding.parameters().entrySet().stream()
                                .map(fixed -> "$"
                                        + Tex.of(fixed.getKey() + " = "
                                                + fixed.getValue().text()) + "$"))
                .collect(Collectors.joining(", "));
        body.append("\\noindent\\textbf{Verdict: " + finding.verdictText() + "}"
                + (parameters.isEmpty() ? "" : finding.openRanges().isEmpty() ? " at " : " for ") + parameters + ". "
                + text(finding.explanation()) + "\n\n");
        finding.warnings().forEach(warning -> body.append("\\noindent\\textbf{Warning:} " + text(warning) + ".\n\n"));
        body.append("\\medskip\\noindent\\textit{Proof.} ");
        write(proof);
    }

    /** Numbers the lines, since a proof names a hypothesis by its line. */
    private void listing(String statement) {
        body.append("\\begin{enumerate}\\small\\ttfamily\\frenchspacing\\raggedright"
                + "\\setlength{\\itemsep}{0pt}\\setlength{\\parskip}{0pt}\n");
        statement
                .stripTrailing()
                .lines()
                .forEach(line -> body.append("\\item \\mbox{}"
                        + "~".repeat(line.length() - line.stripLeading().length()) + text(line.strip()) + "\n"));
        body.append("\\end{enumerate}\n\n");
    }
}
