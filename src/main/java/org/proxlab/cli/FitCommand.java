package org.proxlab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Constraints;
import org.proxlab.io.Names;
import org.proxlab.linear.LinearMap;
import org.proxlab.models.regression.CrossValidation;
import org.proxlab.models.regression.Fit;
import org.proxlab.models.regression.Regression;
import org.proxlab.prepare.DesignMatrix;
import org.proxlab.prepare.FittedModel;
import org.proxlab.report.Numbers;
import org.proxlab.report.internal.solving.CommandOutput;
import org.proxlab.report.internal.solving.CrossValidationOutput;
import org.proxlab.report.internal.solving.FitLabels;
import org.proxlab.report.internal.solving.FitOutput;
import org.proxlab.report.internal.solving.PathOutput;
import org.proxlab.report.internal.solving.RunSummary;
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
            "Fits a sparse, fused or robust regression under linear constraints.",
            "It minimises mean loss(y, intercept + x.beta) + sum penalty(D beta)."
        },
        footer = {
            "%nExample:",
            "  proxlab fit src/main/resources/samples/stackloss.csv --response stack.loss --loss huber --cv 5",
            "",
            "From counts and covariates to a saved model, in src/main/resources/samples:",
            "  proxlab fit counts.tsv --transpose --join people.csv --response bmi \\",
            "      --composition Acidaminococcus:Zymophilus --unpenalised age,sex --cv 5 --save model.json"
        })
final class FitCommand extends SolvingCommand {
    private static final String IDENTITY = "identity";
    private static final String DIFFERENCES = "differences";

    @Parameters(paramLabel = "DATA.csv", description = "One observation a row; - is standard input.")
    private Path file;

    @Option(
            names = "--operator",
            paramLabel = "D",
            order = 25,
            description = "identity (default), differences of neighbouring columns, or a CSV file of rows of D.")
    private String operator = IDENTITY;

    @Option(
            names = "--save",
            paramLabel = "MODEL.json",
            order = 88,
            description = "Store the fit, or the best of --cv, for 'predict'.")
    private @Nullable Path modelFile;

    @Mixin
    private DataOptions data;

    @Mixin
    private ColumnOptions columns;

    @Mixin
    private LambdaOptions lambdas;

    @Mixin
    private RegressionOptions model;

    @Override
    List<Path> outputs() {
        List<Path> outputs = super.outputs();
        if (modelFile != null) {
            outputs.add(modelFile);
        }
        return outputs;
    }

    @Override
    int run() throws IOException {
        lambdas.check();
        model.check();
        if (modelFile != null && !lambdas.endsWithOneFit()) {
            throw new IllegalArgumentException("--save stores one fit, so it needs --lambda L or --cv FOLDS");
        }
        Options options = options(Options.defaults());
        DesignMatrix design = columns.preparation().withLoss(model.loss()).prepare(data.files(file, this));
        lambdas.requireEnough(design.response().length);
        warnOfConstantTerms(design.constantTerms());
        Constraints constraints = constraints(design.terms());
        Regression regression = withOperator(model.applyTo(design.regression()), design.terms())
                .withConstraints(constraints.rows(), constraints.rhs())
                .withInequalities(constraints.inequalityRows(), constraints.upperBounds());
        FitLabels labels =
                new FitLabels(design, description(design, constraints), regression.isConvex(), model.isLogistic());
        return solve(withProgress(withMethod(regression)), options, labels);
    }

    private int solve(Regression regression, Options options, FitLabels labels) throws IOException {
        Budget budget = new Budget(options);
        // The residuals of one run show how it converged. Those of a whole path would only start again at each lambda.
        List<Fit> fits = lambdas.fit(regression.withOptions(lambdas.isSingle() ? plotted(options) : options));
        Status status = firstShortfall(fits);
        Fit shown = fits.get(fits.size() - 1);
        CommandOutput output = lambdas.isSingle() ? new FitOutput(labels, shown) : new PathOutput(labels, fits);
        if (lambdas.folds().isPresent()) {
            int folds = lambdas.folds().getAsInt();
            CrossValidation validation =
                    regression.withOptions(budget.remaining()).crossValidate(fits, folds, seed());
            status = status == Status.CONVERGED || isCutShort(validation.status()) ? validation.status() : status;
            if (isCutShort(status)) {
                warn("cross-validation was cut short, so lambda was chosen from only some of the folds and lambdas");
            }
            shown = validation.best().fit();
            output = new CrossValidationOutput(labels, validation, folds);
        }
        explain(status);
        // The best of an unfinished search is unfinished, even if the fit at that lambda has converged.
        Fit saved = isCutShort(status) ? withStatus(shown, status) : shown;
        if (modelFile != null && !saved.converged() && !holdsUnconvergedModel(modelFile)) {
            keepEarlier(modelFile, "this fit has NOT converged");
        }
        int exitCode = publish(summary(fits, status, shown, budget.seconds()), output);
        if (modelFile != null && !isKept(modelFile)) {
            out().flush();
            labels.design().model(saved).save(modelFile);
            note("wrote " + modelFile + (saved.converged() ? "" : ", marked as NOT converged"));
        }
        return exitCode;
    }

    private static boolean isCutShort(Status status) {
        return status == Status.TIME_LIMIT || status == Status.CANCELLED;
    }

    private static Fit withStatus(Fit fit, Status status) {
        return new Fit(
                fit.lambda(),
                fit.intercept(),
                fit.coefficients(),
                fit.objective(),
                status,
                fit.stationarity(),
                fit.gap(),
                fit.dualityGap(),
                fit.iterations(),
                fit.seconds());
    }

    private static boolean holdsUnconvergedModel(Path file) {
        try {
            return Files.isRegularFile(file) && !FittedModel.load(file).converged();
        } catch (IOException | IllegalArgumentException noModel) {
            return false;
        }
    }

    private void explain(Status status) {
        if (status == Status.DIVERGED && model.isLogistic()) {
            warn("the classes are separable: the loss falls for ever as some coefficients grow, so no best fit exists."
                    + " Use the l1 penalty with a lambda above 0, and neither --operator nor --unpenalised");
        }
        if (status == Status.STALLED && solving().method() != Method.AUTO) {
            warn("this method's answer could not be certified; try --method auto");
        }
    }

    private String description(DesignMatrix design, Constraints constraints) {
        int count = constraints.rhs().length + constraints.upperBounds().length;
        return design.positiveLabel()
                        .map(label -> Names.quoted(label) + " counts as 1, ")
                        .orElse("")
                + Numbers.count(design.response().length, "observation") + ", "
                + Numbers.count(design.terms().size(), "column") + ", " + model.description()
                + (operator.equals(IDENTITY) ? "" : " on " + Names.printable(operator))
                + columns.description() + model.boundsDescription()
                + (count == 0 ? "" : ", " + Numbers.count(count, "constraint"));
    }

    private void warnOfConstantTerms(List<String> constant) {
        if (model.hasIntercept() && !constant.isEmpty()) {
            String others = constant.size() > 1 ? " and " + Numbers.count(constant.size() - 1L, "other") : "";
            warn("constant, so of no use beside the intercept: the column " + Names.printable(constant.get(0))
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
                LinearMap.dense(tables().readCoefficients(Path.of(operator)).rowsOver(names)));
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
        progress().stage("0 of " + Numbers.count(total, "fit") + " done");
        return regression.withObserver(
                fit -> progress().stage(done.incrementAndGet() + " of " + Numbers.count(total, "fit") + " done"));
    }

    private static Status firstShortfall(List<Fit> fits) {
        Status last = fits.get(fits.size() - 1).status();
        return isCutShort(last)
                ? last
                : fits.stream()
                        .filter(fit -> !fit.converged())
                        .map(Fit::status)
                        .findFirst()
                        .orElse(Status.CONVERGED);
    }

    /** A path is as good as its worst fit. */
    private RunSummary summary(List<Fit> fits, Status status, Fit shown, double seconds) {
        return new RunSummary(
                solving().methodName("active-set"),
                status,
                shown.objective(),
                fits.stream().mapToDouble(Fit::stationarity).max().orElseThrow(),
                fits.stream().mapToDouble(Fit::gap).max().orElseThrow(),
                fits.stream().mapToLong(Fit::iterations).sum(),
                seconds);
    }
}
