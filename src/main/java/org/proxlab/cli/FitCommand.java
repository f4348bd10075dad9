package org.proxlab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.proxlab.io.Constraints;
import org.proxlab.io.Names;
import org.proxlab.io.Table;
import org.proxlab.linear.LinearMap;
import org.proxlab.models.regression.CrossValidation;
import org.proxlab.models.regression.Fit;
import org.proxlab.models.regression.Regression;
import org.proxlab.report.Numbers;
import org.proxlab.solver.Budget;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = {
            "Fits a sparse, fused or robust regression under linear equalities.",
            "It minimises mean loss(y, intercept + x.beta) + sum penalty(D beta)."
        },
        footer = {
            "%nExample:",
            "  proxlab fit src/main/resources/samples/stackloss.csv --response stack.loss --loss huber --cv 5"
        })
final class FitCommand extends SolvingCommand {
    private static final String IDENTITY = "identity";
    private static final String DIFFERENCES = "differences";

    @Parameters(paramLabel = "DATA.csv", description = "One observation a row; - is standard input.")
    private Path file;

    @Option(
            names = "--response",
            paramLabel = "NAME",
            required = true,
            order = 1,
            description = "The column to predict from all the others.")
    private String response;

    @Option(
            names = "--operator",
            paramLabel = "D",
            order = 25,
            description = "identity (default), differences of neighbouring columns, or a CSV file of rows of D.")
    private String operator = IDENTITY;

    @Mixin
    private LambdaOptions lambdas;

    @Mixin
    private RegressionOptions model;

    private record Loaded(Regression regression, FitLabels labels) {}

    @Override
    int run() throws IOException {
        lambdas.check();
        model.check();
        Options options = options(Options.defaults());
        Loaded loaded = load();
        Regression regression = withProgress(withMethod(loaded.regression()));
        Budget budget = new Budget(options);
        List<Fit> fits = lambdas.fit(regression.withOptions(plotted(options)));
        Status status = firstShortfall(fits);
        FitLabels labels = loaded.labels();
        if (lambdas.folds().isEmpty()) {
            Fit last = fits.get(fits.size() - 1);
            RunSummary run = summary(fits, status, last, budget.seconds());
            return conclude(run, lambdas.isSingle() ? new FitAnswer(labels, last) : new PathAnswer(labels, fits));
        }
        int folds = lambdas.folds().getAsInt();
        CrossValidation validation = regression.withOptions(budget.remaining()).crossValidate(fits, folds, seed());
        Status overall = status == Status.CONVERGED ? validation.status() : status;
        RunSummary run = summary(fits, overall, validation.best().fit(), budget.seconds());
        return conclude(run, new ValidationAnswer(labels, validation, folds));
    }

    private int conclude(RunSummary run, Answer answer) throws IOException {
        if (run.status() == Status.DIVERGED && model.isLogistic()) {
            note("the classes are separable: the loss falls for ever as some coefficients grow, so no best fit exists."
                    + " Use the l1 penalty with a lambda above 0, and no --operator");
        }
        return publish(run, answer);
    }

    /** The table is local to this method, so that solving holds the data only once. */
    private Loaded load() throws IOException {
        Table table = readData(file);
        double[] y = table.column(response);
        String responseName = table.names().get(table.indexOf(response));
        table = table.without(response);
        List<String> names = table.names();
        noteConstantColumns(table);
        Constraints constraints = constraints(names);
        Regression regression = withOperator(model.applyTo(Regression.of(table.rows(), y)), names)
                .withConstraints(constraints.rows(), constraints.rhs());
        String description = Numbers.count(y.length, "observation") + ", " + Numbers.count(names.size(), "column")
                + ", " + model.description() + (operator.equals(IDENTITY) ? "" : " on " + Names.printable(operator))
                + (constraints.isEmpty() ? "" : ", " + Numbers.count(constraints.rhs().length, "constraint"));
        return new Loaded(regression, new FitLabels(responseName, names, description, regression.isConvex()));
    }

    private void noteConstantColumns(Table table) {
        double[][] rows = table.rows();
        List<String> constant = IntStream.range(0, table.names().size())
                .filter(j -> Arrays.stream(rows).allMatch(row -> row[j] == rows[0][j]))
                .mapToObj(table.names()::get)
                .toList();
        if (model.hasIntercept() && !constant.isEmpty()) {
            String others = constant.size() > 1 ? " and " + Numbers.count(constant.size() - 1L, "other") : "";
            note("constant, so of no use beside the intercept: the column " + Names.printable(constant.get(0))
                    + others);
        }
    }

    private Regression withOperator(Regression regression, List<String> names) throws IOException {
        if (operator.equals(IDENTITY)) {
            return regression;
        }
        if (operator.equals(DIFFERENCES)) {
            return regression.withDifferences();
        }
        if (!Files.exists(Path.of(operator))) {
            throw new IllegalArgumentException("--operator takes identity, differences or a file, and there is no file "
                    + Names.printable(operator));
        }
        return regression.withOperator(
                LinearMap.dense(readCoefficients(Path.of(operator)).rowsOver(names)));
    }

    private Regression withMethod(Regression regression) {
        return switch (solving().method()) {
            case AUTO -> regression;
            case MULTIPLIERS -> regression.withSolver(new MethodOfMultipliers());
            case SMOOTHING, EPOCHS -> regression.withPlainSolver(solving().paperSolver());
        };
    }

    private Regression withProgress(Regression regression) {
        long total = lambdas.count() * (1L + lambdas.folds().orElse(0));
        AtomicLong done = new AtomicLong();
        return regression.withObserver(
                fit -> progress().stage(done.incrementAndGet() + " of " + Numbers.count(total, "fit") + " done"));
    }

    private static Status firstShortfall(List<Fit> fits) {
        return fits.stream()
                .filter(fit -> !fit.converged())
                .map(Fit::status)
                .findFirst()
                .orElse(Status.CONVERGED);
    }

    /** A path is as good as its worst fit. */
    private RunSummary summary(List<Fit> fits, Status status, Fit shown, double seconds) {
        Method method = solving().method();
        return new RunSummary(
                method == Method.AUTO ? "active-set" : method.toString(),
                status,
                shown.objective(),
                fits.stream().mapToDouble(Fit::stationarity).max().orElseThrow(),
                fits.stream().mapToDouble(Fit::gap).max().orElseThrow(),
                fits.stream().mapToLong(Fit::iterations).sum(),
                seconds);
    }
}
