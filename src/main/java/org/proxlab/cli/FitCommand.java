package org.proxlab.cli;

import picocli.CommandLine.Command;

@Command(name = "fit", description = "Fits a regression.")
final class FitCommand {}
