package org.proxlab.cli;

import picocli.CommandLine.Command;

@Command(name = "experiment", description = "Repeats the paper's experiment.")
final class ExperimentCommand {}
