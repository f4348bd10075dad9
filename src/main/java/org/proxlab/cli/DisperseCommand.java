package org.proxlab.cli;

import picocli.CommandLine.Command;

@Command(name = "disperse", description = "Finds the point furthest from a set of points.")
final class DisperseCommand {}
