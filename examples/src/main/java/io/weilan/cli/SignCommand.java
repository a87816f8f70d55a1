package io.weilan.cli;

import picocli.CommandLine.Command;

@Command(name = "sign")
final class SignCommand {}
