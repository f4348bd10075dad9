package org.proxlab.io.operators;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.proxlab.io.operators.internal.FailureCache;
import org.proxlab.io.operators.internal.Interpreters;
import org.proxlab.io.operators.internal.JavaOperator;
import org.proxlab.io.operators.internal.OperatorProgram;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.LawReport;

/**
 * Checks one operator that lives outside this program. It runs the user's code, with the user's own rights. Code that
 * cannot be loaded is an {@link IllegalArgumentException}; whatever goes wrong later is in the report.
 */
public final class OperatorCheck {
    /** The interpreter that is used unless another is named. */
    public static final String DEFAULT_PYTHON = Interpreters.DEFAULT.python();

    private OperatorCheck() {}

    /** Checks a {@code .java}, {@code .py} or {@code .R} file, running Python as the given program. */
    public static LawReport ofFile(Path file, String python, CheckOptions options) throws IOException {
        if (Files.isRegularFile(file) && Interpreters.isJava(file)) {
            return JavaOperator.check(file, options, FailureCache.NONE);
        }
        Interpreters interpreters = new Interpreters(python, Interpreters.DEFAULT.rscript());
        try (OperatorProgram program = OperatorProgram.ofFile(file, interpreters, options)) {
            return program.checkOperator(FailureCache.NONE);
        }
    }

    /** Checks the process that this shell command starts, which must speak the line protocol. */
    public static LawReport ofCommand(String command, CheckOptions options) {
        try (OperatorProgram program = OperatorProgram.ofCommand(command, options)) {
            return program.checkOperator(FailureCache.NONE);
        }
    }
}
